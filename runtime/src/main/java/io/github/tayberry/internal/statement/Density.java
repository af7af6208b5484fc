package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the parents with many matches of a filter from those with few. Walking an index fills the
 * pages of the first at once. For the others it would pass all their rows, whose few matches are
 * better found together.
 *
 * @param dense the parents to walk an index for
 * @param sparse the other parents
 * @param matches a condition that the matches of those meet
 */
record Density(List<Key> dense, List<Key> sparse, Syntax matches) {
  private static final int MOST_SAMPLED = 4_096;
  private static final int MOST_SAMPLES = 3;

  /**
   * Samples the matches, and then those of the parents that the sample did not show to be dense.
   *
   * @param key the rows' own key
   */
  static Density of(
      Scan scan, List<Syntax> key, List<Key> parents, PageBounds bounds, Runner runner) {
    KeyList keys = new KeyList(scan.key());
    int parts = scan.key().size();
    List<Syntax> items = Stream.concat(scan.key().stream(), key.stream()).toList();
    List<Key> dense = new ArrayList<>();
    List<Key> left = parents;
    int samples = parents.size() > keys.most() ? 0 : samplesFor(scan);
    for (int taken = 0; taken < samples && !left.isEmpty(); taken++) {
      int size = (int) Math.min(MOST_SAMPLED, scan.rowsForPages(left.size(), bounds) / 2);
      List<Key> sample =
          runner.find(Replanning.of(scan.select(items, keys.restriction(left)), scan, true), size);
      if (sample == null) {
        break;
      } else if (sample.size() < size) {
        List<Key> rows =
            sample.stream().map(row -> Key.of(row.parts().subList(parts, items.size()))).toList();
        return new Density(dense, left, Alternatives.among(scan, key, rows));
      }
      Map<Key, Long> counts =
          sample.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> Key.of(row.parts().subList(0, parts)), Collectors.counting()));
      // A quarter of a fair share.
      long enough = Math.max(1, size / (4L * left.size()));
      Map<Boolean, List<Key>> isDense =
          left.stream()
              .collect(
                  Collectors.partitioningBy(parent -> counts.getOrDefault(parent, 0L) >= enough));
      dense.addAll(requireNonNull(isDense.get(true)));
      left = requireNonNull(isDense.get(false));
    }
    dense.addAll(left);
    return new Density(dense, List.of(), Syntax.Junction.TRUE);
  }

  /**
   * A further sample can cost a scan, which pays only where each row takes a look-up elsewhere.
   * Only PostgreSQL needs one otherwise, since the others get a select for each parent, with its
   * own plan.
   */
  private static int samplesFor(Scan scan) {
    List<Syntax> conditions = scan.conditions();
    if (conditions.isEmpty()) {
      return 0;
    }
    Syntax alias = scan.translator().fromClauses().alias(scan.source());
    return new Syntax.Junction(true, conditions)
            .contains(node -> node instanceof Syntax.Path path && !path.alias().equals(alias))
        ? MOST_SAMPLES
        : scan.execution().database() == Database.POSTGRESQL ? 1 : 0;
  }
}
