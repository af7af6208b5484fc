package io.github.tayberry.internal.write;

import io.github.tayberry.WriteKind;
import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.spi.plan.EntityType;
import org.jspecify.annotations.Nullable;

/**
 * One step of a write: a row that it creates, changes or deletes. A row can have several.
 *
 * @param entity never a proxy
 * @param edit what the input asked of it, or null if only a link to it changed
 * @param before its state before this step, or null if the step creates it
 */
record Touched(
    EntityType<?, ?> type,
    Object entity,
    WriteKind kind,
    String path,
    @Nullable Edit edit,
    @Nullable RowState before) {
  boolean deletes() {
    return kind == WriteKind.DELETE;
  }

  /** The path of the input field through which this step gave an attribute, if it did. */
  @Nullable String fieldOf(Property property) {
    if (edit != null) {
      return edit.fieldOf(property.path());
    }
    return property.isReference() && !property.isKey() ? path : null;
  }
}
