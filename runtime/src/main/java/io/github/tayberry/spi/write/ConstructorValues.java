package io.github.tayberry.spi.write;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values that an input gave for a constructor's parameters, by attribute. */
public final class ConstructorValues {
  private final Map<String, @Nullable Object> values;

  ConstructorValues(Map<String, @Nullable Object> values) {
    this.values = values;
  }

  /** Passes an attribute's value to a builder, which keeps its default if there is none. */
  @SuppressWarnings("unchecked") // The processor matched the method's type to the attribute's.
  public <V> void pass(String attribute, Consumer<@Nullable V> method) {
    if (values.containsKey(attribute)) {
      method.accept((V) values.get(attribute));
    }
  }

  /** An attribute's value, or {@code fallback} if there is none. */
  @SuppressWarnings("unchecked") // The processor matched the parameter's type to the attribute's.
  public <V> @Nullable V get(String attribute, @Nullable V fallback) {
    Object value = values.get(attribute);
    return value == null ? fallback : (V) value;
  }
}
