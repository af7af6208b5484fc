package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.Collection;

/** Something that holds or does not hold for a row. Comparing with null never holds. */
public final class Condition {
  private static final Condition ALWAYS = new Condition(Term.TRUE);
  private static final Condition NEVER = new Condition(Term.FALSE);

  private final Term term;

  Condition(Term term) {
    this.term = term;
  }

  /** Holds for every row. */
  public static Condition always() {
    return ALWAYS;
  }

  /** Holds for no row. */
  public static Condition never() {
    return NEVER;
  }

  /** Holds where all of the conditions do, so always when there are none. */
  public static Condition allOf(Collection<Condition> conditions) {
    return new Condition(Term.all(conditions.stream().map(Condition::term).toList()));
  }

  /** Holds where any of the conditions does, so never when there are none. */
  public static Condition anyOf(Collection<Condition> conditions) {
    return new Condition(Term.any(conditions.stream().map(Condition::term).toList()));
  }

  /** Holds where both do. */
  public Condition and(Condition other) {
    return new Condition(Term.all(term, other.term));
  }

  /** Holds where either does. */
  public Condition or(Condition other) {
    return new Condition(Term.any(term, other.term));
  }

  /** Holds for exactly the other rows, those with null values and missing relations included. */
  public Condition not() {
    return new Condition(Term.not(term));
  }

  /** This condition as a value that can be selected and sorted by. */
  public Expression<Boolean> asBoolean() {
    return new Expression<>(
        Term.of("case when {0} then true else false end", term), ValueTypes.BOOLEAN, false);
  }

  Term term() {
    return term;
  }
}
