package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import java.util.function.BiFunction;

/**
 * The base of the generated filter classes.
 *
 * @param <T> the filtered entity
 */
public abstract class Filter<T> {
  final BiFunction<Source.Rows, Environment, Term> condition;

  /** For generated code. */
  protected Filter(BiFunction<Source.Rows, Environment, Term> condition) {
    this.condition = condition;
  }
}
