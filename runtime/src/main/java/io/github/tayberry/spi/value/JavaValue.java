package io.github.tayberry.spi.value;

/** A value that application code put in a generated input, which needs no reading. */
public record JavaValue(Object value) {
  /** The Java value of something that either a client or application code gave. */
  @SuppressWarnings("unchecked") // The generated builder took a value of this field's type.
  public static <V> V read(Object given, Input<V> input) {
    return given instanceof JavaValue java ? (V) java.value() : input.read(given);
  }
}
