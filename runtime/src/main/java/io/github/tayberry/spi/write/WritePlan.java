package io.github.tayberry.spi.write;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Lazy;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How one input is applied to an entity or an embeddable.
 *
 * @param <T> the written class
 */
public final class WritePlan<T> {
  private final String name;
  private final @Nullable EntityType<T, ?> type;
  private final Lazy<WriteFields<T>> fields;

  /** The plan of an input over an entity, whose fields are listed when they are first needed. */
  public WritePlan(
      String name, @Nullable EntityType<T, ?> type, Consumer<WriteFields<T>> description) {
    this.name = name;
    this.type = type;
    this.fields =
        new Lazy<>(
            () -> {
              WriteFields<T> described = new WriteFields<>();
              description.accept(described);
              return described;
            });
  }

  /** The plan of an input over an embeddable. */
  public WritePlan(String name, Consumer<WriteFields<T>> description) {
    this(name, null, description);
  }

  public String name() {
    return name;
  }

  public EntityType<T, ?> type() {
    return requireNonNull(type);
  }

  public WriteFields<T> fields() {
    return fields.get();
  }
}
