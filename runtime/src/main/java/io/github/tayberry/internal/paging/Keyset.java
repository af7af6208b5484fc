package io.github.tayberry.internal.paging;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions for rows that come after given sort values. */
final class Keyset {
  private Keyset() {}

  /** The exact condition, with the bounds that let an index start at the values. */
  static Term after(List<SortKey> order, List<@Nullable Object> values, boolean inclusive) {
    return Term.all(
        Term.any(KeysetRanges.from(order, values)), withinRanges(order, values, inclusive));
  }

  /** Of the rows in the {@link KeysetRanges}, exactly those that come after the values. */
  static Term withinRanges(List<SortKey> order, List<@Nullable Object> values, boolean inclusive) {
    List<Term> alternatives = new ArrayList<>();
    List<Term> tied = new ArrayList<>();
    for (int index = 0; index < order.size(); index++) {
      SortKey key = order.get(index);
      Object value = values.get(index);
      boolean last = index == order.size() - 1;
      // The ranges already leave out earlier values, so it is enough that a value differs. With ">"
      // PostgreSQL scans a whole run of ties.
      Term past =
          index == 0 && !last && value != null
              ? compare(key, "<>", value)
              : after(key, value, inclusive && last);
      alternatives.add(Term.all(Term.all(tied), past));
      tied.add(at(key.term(), value));
    }
    return Term.any(alternatives);
  }

  /** The row that has exactly these values. */
  static Term at(List<Term> sorted, List<@Nullable Object> values) {
    List<Term> tied = new ArrayList<>();
    for (int index = 0; index < sorted.size(); index++) {
      tied.add(at(sorted.get(index), values.get(index)));
    }
    return Term.all(tied);
  }

  private static Term at(Term sorted, @Nullable Object value) {
    return value == null
        ? new Term.IsNull(sorted)
        : StoredValue.compare("{0} = {1}", sorted, value);
  }

  /** The rows that come after a value in one step of an order. */
  static Term after(SortKey key, @Nullable Object value, boolean inclusive) {
    Term isNull = new Term.IsNull(key.term());
    if (value == null) {
      return Term.any(
          inclusive ? isNull : Term.FALSE, key.nullsFirst() ? Term.not(isNull) : Term.FALSE);
    }
    return compare(key, (key.descending() ? "<" : ">") + (inclusive ? "=" : ""), value);
  }

  private static Term compare(SortKey key, String operator, Object value) {
    Term compared = StoredValue.compare("{0} " + operator + " {1}", key.term(), value);
    return key.endsWithNulls() ? Term.any(compared, new Term.IsNull(key.term())) : compared;
  }
}
