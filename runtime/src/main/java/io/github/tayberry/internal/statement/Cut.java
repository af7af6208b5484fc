package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Term;

/**
 * Which of each parent's rows one run of a statement reads.
 *
 * @param fromTheEnd whether the statement's order is turned round
 * @param range a further condition, on values that the statement already sorts by
 */
public record Cut(int offset, int limit, boolean fromTheEnd, Term range) {
  public static Cut of(int offset, int limit) {
    return new Cut(offset, limit, false, Term.TRUE);
  }

  /** The last rows, the very last one first. */
  public static Cut last(int limit) {
    return new Cut(0, limit, true, Term.TRUE);
  }

  public Cut within(Term newRange) {
    return new Cut(offset, limit, fromTheEnd, newRange);
  }
}
