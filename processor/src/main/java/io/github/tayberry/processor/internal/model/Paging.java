package io.github.tayberry.processor.internal.model;

/** The page sizes and the kind of cursor of a list. */
public record Paging(int defaultLimit, int maxLimit, boolean offsetCursors) {
  /** What the runtime assumes when generated code says nothing. */
  public static final Paging STANDARD = new Paging(100, 1_000, false);
}
