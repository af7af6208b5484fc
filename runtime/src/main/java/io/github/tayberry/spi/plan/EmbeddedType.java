package io.github.tayberry.spi.plan;

import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.query.MapEntry;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a GraphQL type over an embeddable or the entries of a map.
 *
 * @param <P> the embeddable's generated paths
 */
public final class EmbeddedType<P> implements StoredType {
  private final String name;
  private final Lazy<StoredFields<P>> declared;

  /** A type whose fields {@code description} lists when they are first needed. */
  public EmbeddedType(String name, Consumer<StoredFields<P>> description) {
    this.name = name;
    this.declared =
        new Lazy<>(
            () -> {
              StoredFields<P> fields = new StoredFields<>(this);
              description.accept(fields);
              return fields;
            });
  }

  /** The entries of a map of basic values. */
  public static EmbeddedType<MapEntry<?, ?>> entries(String name) {
    return entries(name, null);
  }

  /** The entries of a map whose values have the type {@code values}. */
  public static EmbeddedType<MapEntry<?, ?>> entries(String name, @Nullable StoredType values) {
    return new EmbeddedType<>(
        name,
        entry -> {
          entry.column(SchemaWords.KEY, MapEntry::key);
          entry.stored(SchemaWords.VALUE, (paths, call) -> paths.value(), values);
        });
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public StoredFields<P> declared() {
    return declared.get();
  }

  @Override
  public @Nullable StoredType base() {
    return null;
  }

  @Override
  public Object ownPaths(Reached.Composite place) {
    return place.paths();
  }
}
