package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Term;
import java.util.List;

/**
 * Which of each parent's rows one run of a statement reads.
 *
 * @param fromTheEnd whether the statement's order is turned round
 * @param range a further condition, on values that the statement already sorts by
 * @param stretches parts of the range that one parent's page is better read from, each with a limit
 *     of its own, or none
 * @param counted whether each tuple ends with the number of its parent's rows
 */
public record PageBounds(
    int offset, int limit, boolean fromTheEnd, Term range, List<Term> stretches, boolean counted) {
  /** Every row, of a statement that is known to have few. */
  static final PageBounds NONE = of(0, Integer.MAX_VALUE);

  /** Every row that the response has room for. */
  static final PageBounds WHOLE = of(0, Statement.WHOLE);

  public static PageBounds of(int offset, int limit) {
    return new PageBounds(offset, limit, false, Term.TRUE, List.of(), false);
  }

  /** The last rows, the very last one first. */
  public static PageBounds last(int limit) {
    return new PageBounds(0, limit, true, Term.TRUE, List.of(), false);
  }

  /** How many rows have to be passed to reach the end of the page. */
  int end() {
    return (int) Math.min(Integer.MAX_VALUE, (long) offset + limit);
  }

  PageBounds withCounts() {
    return new PageBounds(offset, limit, fromTheEnd, range, stretches, true);
  }

  PageBounds first(int rows) {
    return new PageBounds(0, rows, fromTheEnd, range, stretches, counted);
  }

  public PageBounds upTo(int newLimit) {
    return new PageBounds(offset, newLimit, fromTheEnd, range, stretches, counted);
  }

  public PageBounds within(Term newRange, List<Term> newStretches) {
    return new PageBounds(offset, limit, fromTheEnd, newRange, newStretches, counted);
  }
}
