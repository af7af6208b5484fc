package io.github.tayberry.processor.internal.model;

import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import org.jspecify.annotations.Nullable;

/** Where a field's value comes from. */
public sealed interface FieldSource {
  /** The {@link Attribute} or {@link Method} that gives it, or null if the runtime does. */
  @Nullable Object reader();

  /** The row's id; a composite one has no attribute. */
  record Id(@Nullable Attribute reader, boolean numeric) implements FieldSource {}

  /** A column, an expression, or for a page field an aggregate. */
  record Column(Object reader, ValueTypeModel value) implements FieldSource {}

  record Embedded(Attribute reader, TypeHead target) implements FieldSource {}

  record ToOne(Object reader, TypeHead target) implements FieldSource {}

  /** A to-many relation or a root query. A generated root query has no reader. */
  record ToMany(@Nullable Object reader, TypeHead target, Listing listing) implements FieldSource {}

  /**
   * An element collection or a map, whose members are values or have a type.
   *
   * @param entryType the name of a map's entry type
   */
  record Members(
      Attribute reader,
      @Nullable ValueTypeModel value,
      @Nullable TypeHead target,
      @Nullable String entryType)
      implements FieldSource {}

  /** Java code. */
  record Computed(Method reader, Output output) implements FieldSource {}

  /** The items of the publisher that Java code returns. */
  record Published(Method reader, Output output) implements FieldSource {}

  /**
   * The rows of a type as they are written.
   *
   * @param kind the name of a {@code WriteKind}
   */
  record Changes(TypeHead target, String kind) implements FieldSource {
    @Override
    public @Nullable Object reader() {
      return null;
    }
  }
}
