package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.hibernate.TableName;
import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.storage.Index;
import io.github.tayberry.internal.storage.Oddity;
import io.github.tayberry.internal.storage.Storage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An index that some rows could be read from.
 *
 * @param leading the columns that it has to start with, in any order
 * @param pinned columns with one value, which it may have among those
 * @param order the leading steps of an order that are columns of this table
 * @param isWholeOrder whether the order has no further steps
 */
record IndexNeed(
    TableName table,
    List<StoredColumn> leading,
    List<StoredColumn> pinned,
    List<Step> order,
    boolean isWholeOrder) {

  /** An index that finds rows by some columns. */
  static IndexNeed on(List<StoredColumn> columns) {
    return new IndexNeed(columns.get(0).table(), columns, List.of(), List.of(), true);
  }

  /** The same order over all rows of the table. */
  IndexNeed forAllParents() {
    return new IndexNeed(table, List.of(), pinned, order, isWholeOrder);
  }

  /** How the best index that exists serves this, or null if none does. */
  @Nullable Service serviceIn(Storage storage, Database database) {
    Service best = null;
    for (Index index : storage.indexes(table)) {
      Service service = serviceBy(index.parts(), database);
      if (service != null && (best == null || service.isBetterThan(best))) {
        best = service;
      }
    }
    return best;
  }

  /** Whether this index, once made, would serve another need's first column too. */
  boolean startsWith(IndexNeed other) {
    return table.equals(other.table)
        && other.order.isEmpty()
        && Stream.of(leading.stream(), pinned.stream(), order.stream().map(Step::column))
            .flatMap(columns -> columns)
            .limit(1)
            .anyMatch(other.leading::contains);
  }

  /** Whether making it would fail, or repeat an index that does not serve either. */
  boolean isFutile(Storage storage) {
    List<Step> parts = parts();
    return parts.stream().anyMatch(part -> storage.has(part.column(), Oddity.TAKES_NO_INDEX))
        || storage.indexes(table).stream()
            .map(Index::parts)
            .anyMatch(
                made ->
                    made.size() >= parts.size()
                        && IntStream.range(0, parts.size())
                            .allMatch(
                                at ->
                                    made.get(at).column().equals(parts.get(at).column().plain())
                                        && made.get(at).descending()
                                            == parts.get(at).descending()));
  }

  /** The statement that makes it. */
  String creation(Database database) {
    StringJoiner name = new StringJoiner("_", table.plain() + "_", "");
    StringJoiner columns = new StringJoiner(", ", " (", ");");
    for (Step part : parts()) {
      String direction = part.descending() ? " desc" : "";
      name.add(part.column().plain() + direction);
      columns.add(part.column().written() + direction);
    }
    return "create index "
        + (database == Database.POSTGRESQL ? "" : shortened(name.toString()) + " ")
        + "on "
        + table.written()
        + columns;
  }

  private List<Step> parts() {
    Map<String, Step> parts = new LinkedHashMap<>();
    Stream.concat(leading.stream(), pinned.stream())
        .forEach(
            column -> parts.putIfAbsent(column.plain(), new Step(column, false, false, false)));
    // An index can be read backwards, so only a change of direction has to be declared.
    boolean backwards = !order.isEmpty() && order.get(0).descending();
    for (Step step : order) {
      parts.putIfAbsent(
          step.column().plain(),
          new Step(step.column(), step.descending() != backwards, false, false));
    }
    return List.copyOf(parts.values());
  }

  private @Nullable Service serviceBy(List<Index.Part> parts, Database database) {
    Set<String> missing = new HashSet<>();
    leading.forEach(column -> missing.add(column.plain()));
    Set<String> fixed = new HashSet<>(missing);
    pinned.forEach(column -> fixed.add(column.plain()));
    int at = 0;
    boolean leadsDescending = false;
    for (; at < parts.size() && fixed.contains(parts.get(at).column()); at++) {
      if (missing.remove(parts.get(at).column())) {
        leadsDescending = parts.get(at).descending();
      }
    }
    List<Step> steps =
        order.stream().filter(step -> !fixed.contains(step.column().plain())).toList();
    if (!missing.isEmpty() || (steps.isEmpty() && !isWholeOrder)) {
      return null;
    } else if (steps.isEmpty()) {
      return at > 0 ? new Service(0, false, false) : null;
    }
    List<Index.Part> rest = parts.subList(at, parts.size());
    int given = stepsGiven(steps, rest);
    // PostgreSQL sorts each run of ties as it comes. The others sort all rows or none.
    if (database == Database.POSTGRESQL ? given == 0 : given < steps.size() || !isWholeOrder) {
      return null;
    }
    Step first = steps.get(0);
    Index.Part part = rest.get(0);
    boolean turns = leadsDescending != part.descending();
    if (placesNullsAsAsked(first, part, database)) {
      return new Service(given, false, turns);
    }
    // Read apart, the values are asked for in the database's own order.
    boolean isUsual = database != Database.POSTGRESQL || part.nullsFirst() == part.descending();
    return isUsual && first.equals(order.get(0)) ? new Service(given, true, turns) : null;
  }

  /** How many steps an index gives when it is read in the direction that suits the first. */
  private static int stepsGiven(List<Step> steps, List<Index.Part> parts) {
    int given = 0;
    while (given < Math.min(steps.size(), parts.size())) {
      Step step = steps.get(given);
      Index.Part part = parts.get(given);
      boolean backwards = parts.get(0).descending() != steps.get(0).descending();
      if (!part.column().equals(step.column().plain())
          || (part.descending() != step.descending()) != backwards
          || (given > 0 && step.nullable())) {
        break;
      }
      given++;
    }
    return given;
  }

  /** Elsewhere than on PostgreSQL, Hibernate may place nulls with an expression. */
  private static boolean placesNullsAsAsked(Step step, Index.Part part, Database database) {
    if (database != Database.POSTGRESQL) {
      return !step.nullable();
    }
    boolean backwards = part.descending() != step.descending();
    return (part.nullsFirst() != backwards)
        == (step.nullable() ? step.nullsFirst() : step.descending());
  }

  private static String shortened(String name) {
    String plain = name.replaceAll("\\W", "_");
    return plain.length() <= 60
        ? plain
        : plain.substring(0, 50) + Integer.toHexString(name.hashCode());
  }

  /** One column of an order. */
  record Step(StoredColumn column, boolean descending, boolean nullable, boolean nullsFirst) {}

  /**
   * How an index gives the rows in order.
   *
   * @param steps how many steps of the order it gives
   * @param keepsNullsApart whether the first column's nulls and values have to be read separately
   * @param turns whether the parent's column has the other direction than the order's first
   */
  record Service(int steps, boolean keepsNullsApart, boolean turns) {
    boolean isBetterThan(Service other) {
      return keepsNullsApart == other.keepsNullsApart ? steps > other.steps : other.keepsNullsApart;
    }
  }
}
