package io.github.tayberry.query;

/**
 * What a filter asks of one field, such as {@code name -> name.contains("fig")}.
 *
 * @param <E> the field's expression
 */
@FunctionalInterface
public interface Lookup<E extends Expression<?>> {
  /** The condition that this lookup puts on {@code value}. */
  Condition test(E value);
}
