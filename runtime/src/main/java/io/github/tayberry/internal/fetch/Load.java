package io.github.tayberry.internal.fetch;

/** Work that is planned once for a selection, gathers its parents, and then runs once. */
public interface Load {
  /** Runs for the parents gathered so far, and then runs what lies beneath. */
  void run();

  /** Describes what {@link #run} would do. */
  void explain(Outline outline);
}
