package io.github.tayberry.processor.internal.read.type;

import java.util.ArrayDeque;
import java.util.Deque;

/** The reading of types that have been named but not yet read, which is how cycles are broken. */
public final class Backlog {
  private final Deque<Runnable> readings = new ArrayDeque<>();

  public void add(Runnable reading) {
    readings.add(reading);
  }

  /** Does all the reading, with any that it adds, and says whether there was some. */
  public boolean readAll() {
    boolean any = !readings.isEmpty();
    while (!readings.isEmpty()) {
      readings.remove().run();
    }
    return any;
  }
}
