package io.github.tayberry.query;

import io.github.tayberry.spi.query.RowCondition;

/**
 * The base of the generated filter classes.
 *
 * <p>Only generated code extends this, and its constructor may change.
 *
 * @param <T> the filtered entity
 */
public abstract class Filter<T> {
  final RowCondition condition;

  /** For generated code. */
  protected Filter(RowCondition condition) {
    this.condition = condition;
  }
}
