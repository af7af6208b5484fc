package io.github.tayberry.spi.plan;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The plan of a GraphQL type over a plain Java class, or of one of the root types. */
public final class PlainType implements TypePlan {
  private final String name;
  private final Class<?> javaType;
  private final Lazy<PlainFields> declared;

  /** A type whose fields {@code description} lists when they are first needed. */
  public PlainType(String name, Class<?> javaType, Consumer<PlainFields> description) {
    this.name = name;
    this.javaType = javaType;
    this.declared =
        new Lazy<>(
            () -> {
              PlainFields fields = new PlainFields(this);
              description.accept(fields);
              return fields;
            });
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public FieldPlan field(String fieldName) {
    return requireNonNull(declared.get().fields.get(fieldName), fieldName);
  }

  @Override
  public @Nullable Guard guard() {
    return declared.get().guard;
  }

  public Collection<FieldPlan> fields() {
    return declared.get().fields.values();
  }

  public Class<?> javaType() {
    return javaType;
  }

  /** The types that a value of this union or interface can have; none for an object type. */
  public List<TypePlan> members() {
    return declared.get().members;
  }
}
