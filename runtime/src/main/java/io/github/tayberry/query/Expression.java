package io.github.tayberry.query;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueType;
import java.util.Collection;
import java.util.List;

/**
 * A value that the database computes for each row.
 *
 * @param <V> the Java type of the value
 */
public class Expression<V> {
  final Term term;
  final ValueType<V> type;
  final boolean nullable;

  Expression(Term term, ValueType<V> type, boolean nullable) {
    this.term = term;
    this.type = type;
    this.nullable = nullable;
  }

  /** Equal to {@code value}. */
  public final Condition eq(V value) {
    return compare("=", value);
  }

  /** Equal to another expression. */
  public final Condition eq(Expression<V> other) {
    return compare("=", other);
  }

  /** Not null, and different from {@code value}. */
  public final Condition ne(V value) {
    return compare("<>", value);
  }

  /** Not null, and different from another expression that is not null. */
  public final Condition ne(Expression<V> other) {
    return compare("<>", other);
  }

  /** Equal to one of {@code values}, so never when there are none. */
  public final Condition in(Collection<? extends V> values) {
    List<List<Object>> rows = values.stream().map(value -> List.<Object>of(value)).toList();
    return new Condition(Term.in(List.of(term), rows));
  }

  /** Null, as every attribute of a missing relation is too. */
  public final Condition isNull() {
    return new Condition(new Term.IsNull(term));
  }

  /** Not null. */
  public final Condition isNotNull() {
    return isNull().not();
  }

  /** This value, or {@code fallback} where it is null. */
  public Expression<V> orElse(V fallback) {
    return withTerm(Term.of("coalesce({0}, {1})", term, bind(fallback)), false);
  }

  /** Ascending, with nulls last. */
  public final Sort asc() {
    return sort(Direction.ASC);
  }

  /** Descending, with nulls first. */
  public final Sort desc() {
    return sort(Direction.DESC);
  }

  /** Sorted in the given direction. */
  public final Sort sort(Direction direction) {
    return new Sort(
        new SortKey(
            term,
            type,
            nullable,
            direction.descending,
            direction.nullsFirst,
            SortKey.labelOf(term)));
  }

  /** An expression of this class and type over another term. */
  Expression<V> withTerm(Term other, boolean otherNullable) {
    return new Expression<>(other, type, otherNullable);
  }

  final Condition compare(String operator, Object operand) {
    return new Condition(Term.compare(term, operator, bind(operand)));
  }

  static Term bind(Object operand) {
    return operand instanceof Expression<?> expression
        ? expression.term
        : new Term.Value(requireNonNull(operand, "A query value is null. Use isNull() instead."));
  }
}
