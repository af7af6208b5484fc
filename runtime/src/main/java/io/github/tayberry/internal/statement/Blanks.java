package io.github.tayberry.internal.statement;

import java.util.ArrayList;
import java.util.List;

/** The parts of a statement's text that are written anew for each run. */
final class Blanks {
  private final List<Filler> fillers = new ArrayList<>();

  /** Gives the mark that stands in the text until a run fills it. */
  String add(Filler filler) {
    fillers.add(filler);
    return mark(fillers.size() - 1);
  }

  String fill(String text, PageBounds bounds, boolean oneParent) {
    String filled = text;
    for (int index = 0; index < fillers.size(); index++) {
      filled = filled.replace(mark(index), fillers.get(index).text(bounds, oneParent));
    }
    return filled;
  }

  private static String mark(int index) {
    return "\1" + index + "\1";
  }

  /** Writes one part. It may bind parameters, but it comes too late to add a join. */
  @FunctionalInterface
  interface Filler {
    String text(PageBounds bounds, boolean oneParent);
  }
}
