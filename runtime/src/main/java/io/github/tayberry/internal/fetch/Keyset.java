package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The conditions for rows that come after given sort values. */
final class Keyset {
  private Keyset() {}

  /** The exact condition, with the bounds that let an index start at the values. */
  static Term after(List<SortKey> order, List<@Nullable Object> values, boolean inclusive) {
    return Term.all(Term.any(ranges(order, values)), withinRanges(order, values, inclusive));
  }

  /** Of the rows in the {@link #ranges}, exactly those that come after the values. */
  static Term withinRanges(List<SortKey> order, List<@Nullable Object> values, boolean inclusive) {
    List<Term> alternatives = new ArrayList<>();
    List<Term> tied = new ArrayList<>();
    for (int index = 0; index < order.size(); index++) {
      SortKey key = order.get(index);
      Object value = values.get(index);
      boolean last = index == order.size() - 1;
      // The ranges make "differs" mean "comes after". With ">" PostgreSQL would scan a whole run of
      // ties.
      Term past =
          index == 0 && !last && value != null
              ? compare(key, "<>", value)
              : after(key, value, inclusive && last);
      alternatives.add(Term.all(Term.all(tied), past));
      tied.add(
          value == null
              ? new Term.IsNull(key.term())
              : Term.equal(key.term(), new Term.Value(value)));
    }
    return Term.any(alternatives);
  }

  /**
   * Stretches of an index, in order, that hold every row from the values on and perhaps a few
   * before. There are two where a column's nulls or values are still to come, since no index serves
   * "or is null".
   */
  static List<Term> ranges(List<SortKey> order, List<@Nullable Object> values) {
    SortKey first = order.get(0);
    Object value = values.get(0);
    if (order.size() == 1) {
      return List.of(Term.TRUE);
    }
    if (!isOwnColumn(first)) {
      return List.of(after(first, value, true));
    }
    Term isNull = new Term.IsNull(first.term());
    if (value == null) {
      Term nulls =
          Term.all(
              isNull, bound(order, values, 1, runEnd(order, values, 1, order.get(1).descending())));
      return first.nullsFirst() ? List.of(nulls, Term.not(isNull)) : List.of(nulls);
    }
    Term present = bound(order, values, 0, runEnd(order, values, 1, first.descending()));
    return nullsFollow(first) ? List.of(present, isNull) : List.of(present);
  }

  /** Where the keys end, from {@code start} on, that one row comparison can hold. */
  private static int runEnd(
      List<SortKey> order, List<@Nullable Object> values, int start, boolean descending) {
    int end = start;
    while (end < order.size()
        && values.get(end) != null
        && isOwnColumn(order.get(end))
        && order.get(end).descending() == descending
        && !nullsFollow(order.get(end))) {
      end++;
    }
    return end;
  }

  /** A row comparison, with which PostgreSQL starts inside a long run of ties and not before it. */
  private static Term bound(
      List<SortKey> order, List<@Nullable Object> values, int start, int end) {
    if (start == end) {
      return Term.TRUE;
    }
    SortKey first = order.get(start);
    String operator = first.descending() ? " <= " : " >= ";
    Term plain =
        Term.of(
            "{0}" + operator + "{1}",
            first.term(),
            new Term.Value(requireNonNull(values.get(start))));
    if (end == start + 1 || !values.subList(start, end).stream().allMatch(Keyset::isStandard)) {
      return plain;
    }
    StringJoiner columns = new StringJoiner(", ", "(", ")");
    StringJoiner bounds = new StringJoiner(", ", "(", ")");
    List<Term> arguments = new ArrayList<>();
    for (int index = start; index < end; index++) {
      String column = "{" + arguments.size() + "}";
      columns.add(column);
      // The planner folds the coalesce away. Without it Hibernate ignores the attribute's
      // converter.
      bounds.add("coalesce({" + (arguments.size() + 1) + "}, " + column + ")");
      arguments.add(order.get(index).term());
      arguments.add(new Term.Value(requireNonNull(values.get(index))));
    }
    return Term.all(new Term.Template(columns + operator + bounds, arguments), plain);
  }

  private static Term after(SortKey key, @Nullable Object value, boolean inclusive) {
    Term isNull = new Term.IsNull(key.term());
    if (value == null) {
      return Term.any(
          inclusive ? isNull : Term.FALSE, key.nullsFirst() ? Term.not(isNull) : Term.FALSE);
    }
    return compare(key, (key.descending() ? "<" : ">") + (inclusive ? "=" : ""), value);
  }

  private static Term compare(SortKey key, String operator, Object value) {
    Term compared = Term.of("{0} " + operator + " {1}", key.term(), new Term.Value(value));
    return nullsFollow(key) ? Term.any(compared, new Term.IsNull(key.term())) : compared;
  }

  /** Hibernate cannot bind a value of the application's own class inside a function. */
  private static boolean isStandard(@Nullable Object value) {
    return value instanceof Enum
        || (value != null && value.getClass().getName().startsWith("java."));
  }

  private static boolean nullsFollow(SortKey key) {
    return key.nullable() && !key.nullsFirst();
  }

  private static boolean isOwnColumn(SortKey key) {
    return key.term() instanceof Term.Column column && column.source() instanceof Source.Rows;
  }
}
