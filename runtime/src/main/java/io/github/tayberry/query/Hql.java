package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueTypes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The escape hatch: a fragment of HQL in a typed query.
 *
 * <pre>{@code
 * Condition isOdd = Hql.condition("mod({0}, {1}) = 1", book.pages(), 2);
 * }</pre>
 *
 * <p>In the fragment, {@code {0}}, {@code {1}} and so on stand for the arguments. An expression,
 * condition or path is written in place and anything else is bound as a parameter, so never build
 * the fragment from a client's text. Entities that the fragment names itself get no row rule.
 *
 * @see Condition
 */
public final class Hql {
  private Hql() {}

  /** A condition. */
  public static Condition condition(String fragment, Object... arguments) {
    return new Condition(term(fragment, arguments));
  }

  /** A text value. */
  public static TextExpression text(String fragment, Object... arguments) {
    return new TextExpression(value(Term.of("''"), fragment, arguments), true);
  }

  /** A value of the same Java type as {@code like}, which the fragment need not use. */
  @SuppressWarnings("unchecked") // withTerm keeps the class of its expression.
  public static <E extends Expression<?>> E valueLike(
      E like, String fragment, Object... arguments) {
    return (E) like.withTerm(value(like.term, fragment, arguments), true);
  }

  /** A whole number. */
  public static NumberExpression<Integer> integer(String fragment, Object... arguments) {
    return new NumberExpression<>(
        value(Term.of("0"), fragment, arguments), ValueTypes.INTEGER, true);
  }

  /** A floating-point number. */
  public static NumberExpression<Double> floating(String fragment, Object... arguments) {
    return new NumberExpression<>(
        value(Term.of("0D"), fragment, arguments), ValueTypes.DOUBLE, true);
  }

  /** A decimal number. */
  public static NumberExpression<BigDecimal> decimal(String fragment, Object... arguments) {
    return new NumberExpression<>(
        value(Term.of("0BD"), fragment, arguments), ValueTypes.BIG_DECIMAL, true);
  }

  /** A subquery can select only what has a type, and bound values give Hibernate none. */
  private static Term value(Term ofSameType, String fragment, Object... arguments) {
    Term.Template term = term(fragment, arguments);
    return term.arguments().stream().anyMatch(Term.Value.class::isInstance)
        ? Term.typedLike(ofSameType, term)
        : term;
  }

  private static Term.Template term(String fragment, Object... arguments) {
    List<Term> terms = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Condition condition) {
        terms.add(Term.of("({0})", condition.term()));
      } else if (argument instanceof Paths paths) {
        terms.add(paths.place.column());
      } else {
        terms.add(Expression.bind(argument));
      }
    }
    return new Term.Template("(" + fragment + ")", terms);
  }
}
