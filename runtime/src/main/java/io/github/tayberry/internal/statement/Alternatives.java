package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Ordering;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the matches of an "or" whose alternatives test different tables. No index serves such a
 * condition, though one may serve each alternative by itself.
 */
final class Alternatives {
  private static final int MOST_GROUPS = 8;

  private Alternatives() {}

  /**
   * A restriction to the keys of a root list's matches, or none if they are many. The database then
   * soon fills a page by trying one row after the other.
   */
  static Syntax narrow(Scan scan, Runner runner) {
    // A locking select has to see rows that this one would not.
    if (!(scan.source() instanceof Source.Rows rows)
        || !scan.touchesLargeTable()
        || scan.execution().selects().isLocking()) {
      return Syntax.Junction.TRUE;
    }
    List<Syntax> conditions = scan.conditions();
    Syntax alias = scan.translator().fromClauses().alias(rows);
    for (Syntax condition : conditions) {
      List<Syntax> groups = groupsOf(condition, alias);
      if (groups.size() > 1 && groups.size() <= Math.min(MOST_GROUPS, scan.room())) {
        List<Syntax> others = new ArrayList<>(conditions);
        others.remove(condition);
        return matching(scan, scan.translator().translate(rows.key()), others, groups, runner);
      }
    }
    return Syntax.Junction.TRUE;
  }

  private static Syntax matching(
      Scan scan, List<Syntax> key, List<Syntax> others, List<Syntax> groups, Runner runner) {
    Query all =
        Query.of(Handover.named(key), scan.from().tables()).and(new Syntax.Junction(true, others));
    int most = mostListed(scan, key);
    // MariaDB reads a union to its end, and HQL takes a limit only after some order.
    List<Ordering> none = Ordering.by(List.of(Syntax.text("0 + 0")));
    Syntax union =
        Syntax.joined(
            " union all ",
            groups.stream()
                .map(group -> all.and(group).orderedBy(none).limitedTo(most + 1).parenthesized())
                .toList());
    Query keys =
        Query.of(
            IntStream.range(0, key.size()).mapToObj(part -> Handover.column("m", part)).toList(),
            List.of(Table.derived(Table.Join.NONE, union, Syntax.text("m"))));
    List<Key> found = runner.find(Replanning.of(keys, scan, true), most + 1);
    return found == null ? Syntax.Junction.TRUE : among(scan, key, found);
  }

  /** A restriction to the rows that a select of their keys found, unless those are too many. */
  static Syntax among(Scan scan, List<Syntax> key, List<Key> found) {
    return found.size() > mostListed(scan, key)
        ? Syntax.Junction.TRUE
        : new Syntax.Junction(false, new KeyList(key).chunks(found.stream().distinct().toList()));
  }

  private static int mostListed(Scan scan, List<Syntax> key) {
    return scan.storage().thresholds().mostMatches() / key.size();
  }

  /**
   * A condition's alternatives, with those that test the same tables as one, its own table first.
   */
  private static List<Syntax> groupsOf(Syntax condition, Syntax alias) {
    if (!(condition instanceof Syntax.Junction junction) || junction.all()) {
      return List.of();
    }
    Map<Set<Syntax>, List<Syntax>> byTables = new LinkedHashMap<>();
    byTables.put(Set.of(alias), new ArrayList<>());
    for (Syntax alternative : junction.parts()) {
      Set<Syntax> tables = new HashSet<>();
      alternative.forEach(
          node -> {
            if (node instanceof Syntax.Path path) {
              tables.add(path.alias());
            }
          });
      // A relation's presence is tested on the foreign key, beside the test of its row.
      if (tables.size() > 1) {
        tables.remove(alias);
      }
      byTables.computeIfAbsent(tables, first -> new ArrayList<>()).add(alternative);
    }
    return byTables.values().stream()
        .filter(group -> !group.isEmpty())
        .<Syntax>map(group -> group.size() == 1 ? group.get(0) : new Syntax.Junction(false, group))
        .toList();
  }
}
