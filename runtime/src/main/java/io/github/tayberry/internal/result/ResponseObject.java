package io.github.tayberry.internal.result;

import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.operation.Shape;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One object of a response. Each slot holds null, a JSON value, a row, a list of those, or a {@link
 * Failure}. Parents that share a child share its row.
 */
public final class ResponseObject {
  private final Shape shape;
  private final @Nullable Object[] values;

  public ResponseObject(Shape shape) {
    this.shape = shape;
    this.values = new Object[shape.fields().size()];
  }

  /** A row whose values {@code value} gives at once. */
  public static ResponseObject of(Shape shape, Function<Selection, @Nullable Object> value) {
    ResponseObject row = new ResponseObject(shape);
    for (int slot = 0; slot < row.values.length; slot++) {
      Selection field = shape.fields().get(slot);
      row.values[slot] = field.isTypename() ? null : value.apply(field);
    }
    return row;
  }

  public Shape shape() {
    return shape;
  }

  public @Nullable Object get(int slot) {
    return values[slot];
  }

  public @Nullable Object get(String key) {
    return values[shape.slotOf(key)];
  }

  public void set(int slot, @Nullable Object value) {
    values[slot] = value;
  }
}
