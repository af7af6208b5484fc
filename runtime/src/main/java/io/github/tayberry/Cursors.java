package io.github.tayberry;

/** What a connection's cursors hold. */
public enum Cursors {
  /** The row's sort values: pages stay right while rows come and go, and far pages stay fast. */
  KEYSET,
  /** The row's position, as base64 of {@code arrayconnection:N}. */
  OFFSET
}
