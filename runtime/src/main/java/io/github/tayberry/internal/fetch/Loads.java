package io.github.tayberry.internal.fetch;

import java.util.ArrayList;
import java.util.List;

/** The loads that follow a statement or a method, in the order in which they were planned. */
public final class Loads implements Load {
  private final List<Load> loads = new ArrayList<>();

  <L extends Load> L add(L load) {
    loads.add(load);
    return load;
  }

  @Override
  public void run() {
    loads.forEach(Load::run);
  }

  @Override
  public void explain(Outline outline) {
    loads.forEach(load -> load.explain(outline));
  }
}
