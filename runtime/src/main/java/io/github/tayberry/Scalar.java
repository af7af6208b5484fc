package io.github.tayberry;

/**
 * Converts a Java type to and from JSON values: strings, numbers, booleans, lists and maps. An
 * implementation carries {@link GraphQLScalar} and has a constructor with no parameters.
 *
 * <pre>{@code
 * @Override
 * public Money read(Object input) {
 *   return Money.parse(input.toString());
 * }
 * }</pre>
 *
 * @param <T> the Java type
 * @see GraphQLScalar
 */
public interface Scalar<T> {
  /** The JSON value that clients see. */
  Object write(T value);

  /**
   * The Java value of what a client sent.
   *
   * @throws IllegalArgumentException to refuse it; the client sees the message
   */
  T read(Object input);
}
