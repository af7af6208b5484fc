package io.github.tayberry.spi.value;

/**
 * Turns what a client sent into a Java value.
 *
 * @param <V> the Java type
 */
@FunctionalInterface
public interface Input<V> {
  /** Reads a non-null JSON value, or throws an {@code ApiException} that says what was expected. */
  V read(Object input);
}
