package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hibernate.Links;
import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import io.github.tayberry.internal.storage.Storage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the indexes without which a statement has to read or sort a whole table. */
final class MissingIndexes {
  private static final Set<String> POINTS = Set.of("=", "in", "is");
  private static final Set<String> RANGES = Set.of("<", "<=", ">", ">=");

  private final Storage storage;
  private final Database database;
  private final List<IndexNeed> missing = new ArrayList<>();

  private MissingIndexes(Scan scan) {
    this.storage = scan.storage();
    this.database = scan.execution().database();
  }

  /**
   * The statements that would make them.
   *
   * @param order the index that gives the statement's page, if it has one
   */
  static List<String> of(Scan scan, List<Syntax> columns, @Nullable IndexNeed order) {
    MissingIndexes found = new MissingIndexes(scan);
    Query query = scan.select(columns, Syntax.Junction.TRUE);
    if (order != null && !found.findsOneRow(scan)) {
      found.require(order);
      // An index on the order alone is walked past every row that the filter leaves out.
      if (scan.keyed() == null
          && !order.pinned().isEmpty()
          && order.pinned().stream().noneMatch(found::leadsAnIndex)) {
        found.require(
            new IndexNeed(
                order.table(), order.pinned(), List.of(), order.order(), order.isWholeOrder()));
      }
    }
    for (Source source : scan.translator().fromClauses().entered()) {
      Links links = Scan.linksOf(source, scan.storage());
      if (links != null) {
        found.require(IndexNeed.on(links.owner()));
      }
    }
    // The conditions of a statement for some keys only sift what the keys have found.
    if (scan.keyed() == null) {
      found.addFor(query.where(), query.from());
    } else if (scan.keyed().equals(scan.source())) {
      found.requireOne(
          scan.key().stream().flatMap(part -> Stream.ofNullable(found.columnOf(part))).toList());
    }
    return found.creations();
  }

  /** The tests of each table need one index, unless some test already finds the rows. */
  private void addFor(List<Syntax> conditions, List<Table> from) {
    Map<Syntax, List<StoredColumn>> tested = new LinkedHashMap<>();
    for (Set<String> operators : List.of(POINTS, RANGES)) {
      for (Syntax condition : conditions) {
        if (condition instanceof Syntax.Comparison test
            && operators.contains(test.operator())
            && test.left() instanceof Syntax.Path path
            && !test.right().contains(Syntax.Path.class::isInstance)) {
          Stream.ofNullable(path.columnIn(storage))
              .forEach(tested.computeIfAbsent(path.alias(), alias -> new ArrayList<>())::add);
        }
      }
    }
    if (tested.getOrDefault(from.get(0).alias(), List.of()).stream().anyMatch(this::leadsAnIndex)) {
      return;
    }
    tested.forEach(
        (alias, columns) -> {
          requireOne(columns);
          requireWayBack(alias, from);
        });
    conditions.forEach(condition -> addWithin(condition, from));
  }

  private void addWithin(Syntax node, List<Table> from) {
    if (node instanceof Query subquery) {
      addFor(subquery.where(), subquery.from());
    } else if (node instanceof Syntax.Junction junction && !junction.all()) {
      junction.parts().forEach(alternative -> addFor(alternative.conjuncts(), from));
    } else {
      node.children().forEach(child -> addWithin(child, from));
    }
  }

  /** The foreign keys that lead from a joined table's matches to the statement's own rows. */
  private void requireWayBack(Syntax alias, List<Table> from) {
    for (Table table : from) {
      if (!table.alias().equals(alias)) {
        continue;
      }
      if (table.origin() instanceof Syntax.Path relation && relation.entity() != null) {
        requireOne(
            Stream.ofNullable(storage.referenceColumn(relation.entity(), relation.path()))
                .toList());
        requireWayBack(relation.alias(), from);
      } else if (table.on() instanceof Syntax.Comparison on
          && on.right() instanceof Syntax.Path key) {
        requireOne(Stream.ofNullable(key.columnIn(storage)).toList());
        requireWayBack(key.alias(), from);
      }
    }
  }

  private boolean findsOneRow(Scan scan) {
    List<Syntax> key = scan.translator().translate(((Source.Rows) scan.source()).key());
    return scan.conditions().stream()
        .anyMatch(
            condition ->
                condition instanceof Syntax.Comparison test
                    && POINTS.contains(test.operator())
                    && key.equals(List.of(test.left())));
  }

  private void requireOne(List<StoredColumn> columns) {
    if (!columns.isEmpty() && columns.stream().noneMatch(this::leadsAnIndex)) {
      require(
          IndexNeed.on(
              columns.stream()
                  .filter(each -> each.table().equals(columns.get(0).table()))
                  .toList()));
    }
  }

  private boolean leadsAnIndex(StoredColumn column) {
    return IndexNeed.on(List.of(column)).serviceIn(storage, database) != null;
  }

  private void require(IndexNeed need) {
    if (storage.has(need.table())
        && need.serviceIn(storage, database) == null
        && !need.isFutile(storage)) {
      missing.add(need);
    }
  }

  private @Nullable StoredColumn columnOf(Syntax value) {
    return value instanceof Syntax.Path path ? path.columnIn(storage) : null;
  }

  /** Leaves out an index whose columns another one starts with. */
  private List<String> creations() {
    List<IndexNeed> kept = new ArrayList<>();
    for (IndexNeed need : missing) {
      if (kept.stream().noneMatch(earlier -> earlier.startsWith(need))) {
        kept.add(need);
      }
    }
    return kept.stream().map(need -> need.creation(database)).distinct().toList();
  }
}
