package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import java.math.BigDecimal;

/**
 * A numeric value. Arithmetic is null where an operand is.
 *
 * @param <N> the Java type of the number
 */
public final class NumberExpression<N extends Number> extends ComparableExpression<N> {
  NumberExpression(Term term, ValueType<N> type, boolean nullable) {
    super(term, type, nullable);
  }

  /** The sum with {@code value}. */
  public NumberExpression<N> plus(N value) {
    return combine("+", value);
  }

  /** The sum with another expression. */
  public NumberExpression<N> plus(Expression<N> other) {
    return combine("+", other);
  }

  /** The difference from {@code value}. */
  public NumberExpression<N> minus(N value) {
    return combine("-", value);
  }

  /** The difference from another expression. */
  public NumberExpression<N> minus(Expression<N> other) {
    return combine("-", other);
  }

  /** The product with {@code value}. */
  public NumberExpression<N> times(N value) {
    return combine("*", value);
  }

  /** The product with another expression. */
  public NumberExpression<N> times(Expression<N> other) {
    return combine("*", other);
  }

  /** The floating-point quotient; null for a divisor of zero. */
  public NumberExpression<Double> dividedBy(double divisor) {
    return quotient(bind(divisor));
  }

  /** The floating-point quotient; null where the divisor is zero. */
  public NumberExpression<Double> dividedBy(NumberExpression<?> divisor) {
    return quotient(divisor.term);
  }

  /** Without its sign. */
  public NumberExpression<N> abs() {
    return withTerm(Term.of("abs({0})", term), nullable);
  }

  /** As a long, rounded down. */
  public NumberExpression<Long> asLong() {
    return new NumberExpression<>(
        Term.of("cast(floor({0}) as Long)", term), ValueTypes.LONG, nullable);
  }

  /** As a double. */
  public NumberExpression<Double> asDouble() {
    return new NumberExpression<>(
        Term.of("cast({0} as Double)", term), ValueTypes.DOUBLE, nullable);
  }

  /** As a decimal of the same scale. */
  public NumberExpression<BigDecimal> asDecimal() {
    return new NumberExpression<>(Term.of("({0} * 1BD)", term), ValueTypes.BIG_DECIMAL, nullable);
  }

  @Override
  public NumberExpression<N> orElse(N fallback) {
    return (NumberExpression<N>) super.orElse(fallback);
  }

  @Override
  NumberExpression<N> withTerm(Term other, boolean otherNullable) {
    return new NumberExpression<>(other, type, otherNullable);
  }

  private NumberExpression<N> combine(String operator, Object operand) {
    boolean operandNullable = operand instanceof Expression<?> other && other.nullable;
    return withTerm(
        Term.of("({0} " + operator + " {1})", term, bind(operand)), nullable || operandNullable);
  }

  private NumberExpression<Double> quotient(Term divisor) {
    return new NumberExpression<>(
        Term.of("(cast({0} as Double) / nullif(cast({1} as Double), 0))", term, divisor),
        ValueTypes.DOUBLE,
        true);
  }
}
