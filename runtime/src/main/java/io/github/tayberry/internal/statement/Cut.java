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
 */
public record Cut(int offset, int limit, boolean fromTheEnd, Term range, List<Term> stretches) {
  public static Cut of(int offset, int limit) {
    return new Cut(offset, limit, false, Term.TRUE, List.of());
  }

  /** The last rows, the very last one first. */
  public static Cut last(int limit) {
    return new Cut(0, limit, true, Term.TRUE, List.of());
  }

  public Cut upTo(int newLimit) {
    return new Cut(offset, newLimit, fromTheEnd, range, stretches);
  }

  public Cut within(Term newRange, List<Term> newStretches) {
    return new Cut(offset, limit, fromTheEnd, newRange, newStretches);
  }
}
