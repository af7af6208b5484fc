package io.github.tayberry.spi.write;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that an input gave for a constructor's parameters, by attribute. */
public final class ConstructorValues {
  private final Map<String, @Nullable Object> values;

  ConstructorValues(Map<String, @Nullable Object> values) {
    this.values = values;
  }

  /** An attribute's value, or {@code fallback} if there is none. */
  @SuppressWarnings("unchecked") // The processor matched the parameter's type to the attribute's.
  public <V> @Nullable V get(String attribute, @Nullable V fallback) {
    Object value = values.get(attribute);
    return value == null ? fallback : (V) value;
  }
}
