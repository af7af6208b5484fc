package io.github.tayberry.query;

import io.github.tayberry.spi.query.RowOrder;

/**
 * The base of the generated order classes.
 *
 * <p>Only generated code extends this, and its constructor may change.
 *
 * @param <T> the ordered entity
 */
public abstract class Order<T> {
  final RowOrder keys;

  /** For generated code. */
  protected Order(RowOrder keys) {
    this.keys = keys;
  }
}
