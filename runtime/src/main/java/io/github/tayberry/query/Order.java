package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The base of the generated order classes.
 *
 * @param <T> the ordered entity
 */
public abstract class Order<T> {
  final BiFunction<Source.Rows, Environment, List<SortKey>> keys;

  /** For generated code. */
  protected Order(BiFunction<Source.Rows, Environment, List<SortKey>> keys) {
    this.keys = keys;
  }
}
