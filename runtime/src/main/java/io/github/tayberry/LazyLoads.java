package io.github.tayberry;

/**
 * What happens when a field's method loads a relation that {@link GraphQLField#reads} does not
 * name. Such a load takes a statement for each row, and no row rule applies to it. A request's
 * context chooses, with {@code context.with(LazyLoads.class, LazyLoads.FAIL)}.
 */
public enum LazyLoads {
  /** Logs a warning with the {@code reads} to add, once for each field. This is the default. */
  LOG,
  /** Fails the root field with that text, which is meant for tests and development. */
  FAIL
}
