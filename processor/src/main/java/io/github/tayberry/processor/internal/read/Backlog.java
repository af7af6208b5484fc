package io.github.tayberry.processor.internal.read;

import java.util.ArrayDeque;
import java.util.Deque;

/** The reading of types that have been named but not yet read, which is how cycles are broken. */
final class Backlog {
  private final Deque<Runnable> readings = new ArrayDeque<>();

  void add(Runnable reading) {
    readings.add(reading);
  }

  /** Does all the reading, with any that it adds, and says whether there was some. */
  boolean readAll() {
    boolean any = !readings.isEmpty();
    while (!readings.isEmpty()) {
      readings.remove().run();
    }
    return any;
  }
}
