package io.github.tayberry;

/** What a write does to a row. */
public enum WriteKind {
  /** It is inserted. */
  CREATE,
  /** It is changed. */
  UPDATE,
  /** It is removed. */
  DELETE
}
