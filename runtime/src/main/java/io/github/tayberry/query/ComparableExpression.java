package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueType;

/**
 * A value that has an order.
 *
 * @param <V> the Java type of the value
 */
public class ComparableExpression<V> extends Expression<V> {
  ComparableExpression(Term term, ValueType<V> type, boolean nullable) {
    super(term, type, nullable);
  }

  /** Greater than {@code value}. */
  public final Condition gt(V value) {
    return compare(">", value);
  }

  /** Greater than another expression. */
  public final Condition gt(Expression<V> other) {
    return compare(">", other);
  }

  /** At least {@code value}. */
  public final Condition gte(V value) {
    return compare(">=", value);
  }

  /** At least another expression. */
  public final Condition gte(Expression<V> other) {
    return compare(">=", other);
  }

  /** Less than {@code value}. */
  public final Condition lt(V value) {
    return compare("<", value);
  }

  /** Less than another expression. */
  public final Condition lt(Expression<V> other) {
    return compare("<", other);
  }

  /** At most {@code value}. */
  public final Condition lte(V value) {
    return compare("<=", value);
  }

  /** At most another expression. */
  public final Condition lte(Expression<V> other) {
    return compare("<=", other);
  }

  /** From {@code start} to {@code end}, both included. */
  public final Condition between(V start, V end) {
    return gte(start).and(lte(end));
  }

  @Override
  ComparableExpression<V> withTerm(Term other, boolean otherNullable) {
    return new ComparableExpression<>(other, type, otherNullable);
  }
}
