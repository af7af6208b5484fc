package io.github.tayberry.query;

/** The direction of a sort, and where it puts nulls. */
public enum Direction {
  /** Ascending, with nulls last. */
  ASC(false, false),
  /** Ascending, with nulls first. */
  ASC_NULLS_FIRST(false, true),
  /** Ascending, with nulls last. */
  ASC_NULLS_LAST(false, false),
  /** Descending, with nulls first. */
  DESC(true, true),
  /** Descending, with nulls first. */
  DESC_NULLS_FIRST(true, true),
  /** Descending, with nulls last. */
  DESC_NULLS_LAST(true, false);

  final boolean descending;
  final boolean nullsFirst;

  Direction(boolean descending, boolean nullsFirst) {
    this.descending = descending;
    this.nullsFirst = nullsFirst;
  }
}
