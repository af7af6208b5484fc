package io.github.tayberry.internal.storage;

/** What a column's type in the database rules out, though its mapping does not show it. */
public enum Oddity {
  /** It is too wide for a plain index, or has no order. */
  TAKES_NO_INDEX,
  /** It is one of MariaDB's enums, which sort by position, but as text once they leave a union. */
  SORTS_BY_POSITION
}
