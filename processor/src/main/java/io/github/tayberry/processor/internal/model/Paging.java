package io.github.tayberry.processor.internal.model;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import javax.lang.model.element.Element;

/** The page sizes and the kind of cursor of a list. */
public record Paging(int defaultLimit, int maxLimit, boolean offsetCursors) {
  /** What the runtime assumes when generated code says nothing. */
  public static final Paging STANDARD = new Paging(100, 1_000, false);

  /** This with its limits checked. A default that was not written out yields to the maximum. */
  public Paging checked(boolean defaultIsOwn, Element origin) {
    int limit = defaultIsOwn ? defaultLimit : Math.min(defaultLimit, maxLimit);
    if (limit < 1 || limit > maxLimit) {
      throw Problem.INVALID_LIMIT.at(origin, defaultLimit, maxLimit);
    }
    return new Paging(limit, maxLimit, offsetCursors);
  }
}
