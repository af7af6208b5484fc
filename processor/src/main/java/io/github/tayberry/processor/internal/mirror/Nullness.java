package io.github.tayberry.processor.internal.mirror;

import java.util.Map;

/**
 * What annotations say about null at one place in a type.
 *
 * @param marks for each path of type-argument positions, whether it is annotated as nullable
 * @param known false for a library's class, whose type-use annotations the compiler may hide
 * @param nullMarked whether JSpecify makes everything unannotated non-null
 */
public record Nullness(Map<String, Boolean> marks, String path, boolean known, boolean nullMarked) {
  /** The nullness of a type argument or an array's elements. */
  public Nullness inside(int position) {
    return new Nullness(marks, path + position, known, nullMarked);
  }

  /** For a stored value, which can be null unless something says otherwise. */
  public boolean forbidsNull() {
    return !marks.getOrDefault(path, !nullMarked);
  }

  /** For a method or a plain class, whose values are non-null unless something says otherwise. */
  public boolean allowsNull() {
    return marks.getOrDefault(path, !known && path.isEmpty());
  }
}
