package io.github.tayberry.internal.paging;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The conditions with which an index on an order starts at a cursor's values, not far before. */
final class KeysetRanges {
  // Where no index serves the order, each stretch is a scan of its own.
  private static final int MOST_STRETCHES = 4;

  private final List<SortKey> order;
  private final List<@Nullable Object> values;

  private KeysetRanges(List<SortKey> order, List<@Nullable Object> values) {
    this.order = order;
    this.values = values;
  }

  /**
   * Parts of an index, in order, that hold every row from the values on and perhaps some ties
   * before. There are two where a column's nulls or values are still to come, since no index serves
   * "or is null".
   */
  static List<Term> from(List<SortKey> order, List<@Nullable Object> values) {
    return new KeysetRanges(order, values).ranges();
  }

  /**
   * Exactly the first range's rows from the values on. One comparison cannot start inside a run of
   * ties where the direction turns, so "a desc, b" has two stretches: the rest of the run, and the
   * lesser values of a.
   */
  static List<Term> stretchesFrom(List<SortKey> order, List<@Nullable Object> values) {
    return new KeysetRanges(order, values).stretches();
  }

  private List<Term> ranges() {
    SortKey first = order.get(0);
    if (order.size() == 1) {
      return List.of(Term.TRUE);
    }
    if (!isOwnColumn(0)) {
      return List.of(Keyset.after(first, values.get(0), true));
    }
    Term isNull = isNull(0);
    if (values.get(0) == null) {
      Term nulls = isComparable(1) ? Term.all(isNull, bound(1, runEnd(1), true)) : isNull;
      return first.nullsFirst() ? List.of(nulls, Term.not(isNull)) : List.of(nulls);
    }
    Term present = bound(0, runEnd(0), true);
    return first.endsWithNulls() ? List.of(present, isNull) : List.of(present);
  }

  private List<Term> stretches() {
    if (order.size() == 1 || !isOwnColumn(0)) {
      return List.of(Keyset.after(order, values, true));
    }
    List<Term> stretches = new ArrayList<>();
    int start = 0;
    // Each pass adds at most two stretches. A last one holds the rows that tie on every column
    // so far.
    while (start < order.size() && isOwnColumn(start) && stretches.size() < MOST_STRETCHES - 1) {
      SortKey key = order.get(start);
      Term tied = tiedBefore(start);
      boolean hasValue = values.get(start) != null;
      // The first column needs no such stretch, since the second range holds those rows.
      if (start > 0 && (hasValue ? key.endsWithNulls() : key.nullsFirst())) {
        stretches.add(Term.all(tied, hasValue ? isNull(start) : Term.not(isNull(start))));
      }
      if (!hasValue) {
        start++;
        continue;
      }
      int end = runEnd(start);
      boolean deepest =
          end == order.size() || !isOwnColumn(end) || stretches.size() >= MOST_STRETCHES - 1;
      // A comparison of one column is exact. MariaDB needs one of several spelled out as well.
      int decided = deepest ? order.size() : end;
      Term exact = decided == start + 1 ? Term.TRUE : spelledOut(start, decided, deepest);
      stretches.add(Term.all(tied, bound(start, end, deepest), exact));
      if (deepest) {
        return stretches;
      }
      start = end;
    }
    stretches.add(Term.all(tiedBefore(start), Keyset.withinRanges(order, values, true)));
    return stretches;
  }

  private Term spelledOut(int start, int end, boolean inclusive) {
    return Keyset.withinRanges(order.subList(start, end), values.subList(start, end), inclusive);
  }

  /** The rows that have the cursor's values in the columns before {@code end}. */
  private Term tiedBefore(int end) {
    List<Term> ties = new ArrayList<>();
    for (int index = 0; index < end; index++) {
      // Given only equalities, PostgreSQL may walk the key's index, and MariaDB the whole run.
      // MariaDB would read a "between" as an equality.
      String test = index == end - 1 ? "{0} >= {1} and {0} <= {1}" : "{0} = {1}";
      ties.add(values.get(index) == null ? isNull(index) : compare(test, index));
    }
    return Term.all(ties);
  }

  /** Where the columns end, from {@code start} on, that one comparison can hold. */
  private int runEnd(int start) {
    int end = start + 1;
    while (end < order.size()
        && isComparable(end)
        && order.get(end).descending() == order.get(start).descending()
        && isStandard(start)
        && isStandard(end)) {
      end++;
    }
    return end;
  }

  /** A row comparison, with which PostgreSQL starts inside a long run of ties and not before it. */
  private Term bound(int start, int end, boolean inclusive) {
    String past = order.get(start).descending() ? " <" : " >";
    String operator = past + (inclusive ? "= " : " ");
    if (end == start + 1) {
      return compare("{0}" + operator + "{1}", start);
    }
    StringJoiner columns = new StringJoiner(", ", "(", ")");
    StringJoiner bounds = new StringJoiner(", ", "(", ")");
    List<Term> arguments = new ArrayList<>();
    for (int index = start; index < end; index++) {
      columns.add("{" + arguments.size() + "}");
      arguments.add(column(index));
      bounds.add("{" + arguments.size() + "}");
      // In a row value Hibernate would bind past the attribute's converter.
      arguments.add(
          Term.typedLike(column(index), new Term.Value(requireNonNull(values.get(index)))));
    }
    // MariaDB takes no range from a row comparison.
    Term plain = compare("{0}" + past + "= {1}", start);
    return Term.all(new Term.Template(columns + operator + bounds, arguments), plain);
  }

  /** Whether a plain comparison with the cursor's value finds all that follows it in a column. */
  private boolean isComparable(int index) {
    return values.get(index) != null && isOwnColumn(index) && !order.get(index).endsWithNulls();
  }

  /**
   * Inside an expression Hibernate cannot bind the application's classes, a constant's included.
   */
  @SuppressWarnings("GetClassOnEnum") // A constant with a body has a class of its own.
  private boolean isStandard(int index) {
    Object value = requireNonNull(values.get(index));
    return value instanceof Enum<?> constant
        ? constant.getClass() == constant.getDeclaringClass()
        : value.getClass().getName().startsWith("java.");
  }

  /** A relation's key counts, since it is mostly read from the foreign key. */
  private boolean isOwnColumn(int index) {
    return column(index) instanceof Term.Column column
        && (column.source() instanceof Source.Rows
            || (column.source() instanceof Source.Reference target
                && target.owner() instanceof Source.Rows
                && target.key().equals(List.of(column))));
  }

  private Term column(int index) {
    return order.get(index).term();
  }

  private Term compare(String template, int index) {
    return StoredValue.compare(template, column(index), requireNonNull(values.get(index)));
  }

  private Term isNull(int index) {
    return new Term.IsNull(column(index));
  }
}
