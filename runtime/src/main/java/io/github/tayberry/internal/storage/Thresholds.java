package io.github.tayberry.internal.storage;

/**
 * The sizes at which one form of a statement becomes cheaper than another. Tests lower them in the
 * context of an API's first request, to try every form on a few rows.
 *
 * @param largeTable the rows from which a bad plan costs more than planning does
 * @param manyChildren the children of an average parent that cost more than a select of its own
 * @param vastChildren the children of an average parent that are not worth sorting for one page
 * @param leastHead the fewest rows to read from the start of an order, in search of several pages
 * @param mostMatches the matches of an "or" that are still worth listing by key
 */
public record Thresholds(
    long largeTable, long manyChildren, long vastChildren, int leastHead, int mostMatches) {
  public static final Thresholds USUAL = new Thresholds(10_000, 100, 1_000, 256, 1_000);
}
