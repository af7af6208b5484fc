package io.github.tayberry.benchmark.throughput;

import java.util.Locale;

/** A request that several servers can answer, each in its own words. */
enum Workload {
  /** One track with its album, artist and genre. */
  POINT,
  /** A hundred such tracks. */
  PAGE,
  /** Fifty artists with their albums and tracks. */
  TREE,
  /** For each genre, the first five of its long tracks and how many there are. */
  NESTED,
  /** A new playlist. */
  CREATE,
  /** {@link #PAGE} with ten times the rows. */
  LONG_PAGE,
  /** {@link #POINT} between a begin and a commit. */
  POINT_IN_TRANSACTION;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
