package io.github.tayberry.internal.result;

import io.github.tayberry.spi.value.JsonNull;
import io.github.tayberry.spi.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Puts Java values into their JSON form. */
public final class LeafValues {
  private LeafValues() {}

  /** The JSON form of a value, or the failure of a value that has none. */
  public static @Nullable Object write(ValueType<?> type, @Nullable Object value) {
    if (value == null || value instanceof Failure) {
      return value;
    }
    try {
      Object json = type.write(value);
      return json == JsonNull.INSTANCE ? null : json;
    } catch (RuntimeException unwritable) {
      return new Failure(unwritable);
    }
  }
}
