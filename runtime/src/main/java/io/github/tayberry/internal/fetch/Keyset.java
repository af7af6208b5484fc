package io.github.tayberry.internal.fetch;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The condition for rows that come after given sort values. */
final class Keyset {
  private Keyset() {}

  static Term after(List<SortKey> order, List<@Nullable Object> values, boolean inclusive) {
    List<Term> alternatives = new ArrayList<>();
    List<Term> tied = new ArrayList<>();
    for (int index = 0; index < order.size(); index++) {
      SortKey key = order.get(index);
      Object value = values.get(index);
      boolean last = index == order.size() - 1;
      alternatives.add(Term.all(Term.all(tied), after(key, value, inclusive && last)));
      tied.add(
          value == null
              ? new Term.IsNull(key.term())
              : Term.equal(key.term(), new Term.Value(value)));
    }
    // The first bound is implied by the rest, but only it lets an index start at the cursor.
    Term bound = order.size() == 1 ? Term.TRUE : after(order.get(0), values.get(0), true);
    return Term.all(bound, Term.any(alternatives));
  }

  private static Term after(SortKey key, @Nullable Object value, boolean inclusive) {
    Term isNull = new Term.IsNull(key.term());
    if (value == null) {
      return Term.any(
          inclusive ? isNull : Term.FALSE, key.nullsFirst() ? Term.not(isNull) : Term.FALSE);
    }
    String operator = (key.descending() ? "<" : ">") + (inclusive ? "=" : "");
    Term compared = Term.of("{0} " + operator + " {1}", key.term(), new Term.Value(value));
    return key.nullable() && !key.nullsFirst() ? Term.any(compared, isNull) : compared;
  }
}
