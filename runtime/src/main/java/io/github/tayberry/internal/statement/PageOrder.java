package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hibernate.Links;
import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.hibernate.TableName;
import io.github.tayberry.internal.hql.Ordering;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.storage.Oddity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's order in its statement's tree, and the indexes that can give it. */
final class PageOrder {
  private final Scan scan;
  private final List<SortKey> keys;
  private final List<Ordering> steps;
  private final Map<Term, Syntax> translated = new HashMap<>();

  PageOrder(Scan scan, List<SortKey> keys) {
    this.scan = scan;
    this.keys = keys;
    this.steps = keys.stream().map(key -> key.ordering(once(key.term()))).toList();
  }

  /** A term with its joins and parameters made only once, however often the tree holds it. */
  Syntax once(Term term) {
    return translated.computeIfAbsent(term, scan.translator()::translate);
  }

  List<Ordering> facing(PageBounds bounds) {
    return bounds.fromTheEnd() ? steps.stream().map(Ordering::reversed).toList() : steps;
  }

  /** Whether its values sort the same after a union as in their table. */
  boolean survivesUnion() {
    return steps.stream()
        .flatMap(
            step ->
                step.value() instanceof Syntax.Path path
                    ? Stream.ofNullable(path.columnIn(scan.storage()))
                    : Stream.empty())
        .noneMatch(column -> scan.storage().has(column, Oddity.SORTS_BY_POSITION));
  }

  /** How an index gives one parent's rows in this order, or null if none does. */
  IndexNeed.@Nullable Service forEachParent() {
    IndexNeed need = need();
    return need == null ? null : need.serviceIn(scan.storage(), scan.execution().database());
  }

  /** How an index gives the rows of all parents, mixed, in this order, or null if none does. */
  IndexNeed.@Nullable Service acrossParents() {
    IndexNeed need = need();
    Links links = scan.links();
    return need == null || links == null || links.hasOwnTable() || !survivesUnion()
        ? null
        : need.forAllParents().serviceIn(scan.storage(), scan.execution().database());
  }

  /** The index that would give each parent's rows in this order, or null if none could. */
  @Nullable IndexNeed need() {
    Links links = scan.links();
    if (links == null && scan.keyed() != null) {
      return null;
    }
    TableName table = links == null ? null : links.table();
    List<IndexNeed.Step> columns = new ArrayList<>();
    // Steps after the key decide nothing.
    Set<Term> undecided = new HashSet<>(((Source.Rows) scan.source()).key());
    for (int index = 0; index < steps.size() && !undecided.isEmpty(); index++) {
      Ordering step = steps.get(index);
      StoredColumn column = columnOf(keys.get(index), step.value(), links);
      if (column == null || (table != null && !table.equals(column.table()))) {
        break;
      }
      table = column.table();
      undecided.remove(keys.get(index).term());
      columns.add(
          new IndexNeed.Step(column, step.descending(), step.nullable(), step.nullsFirst()));
    }
    return table == null || columns.isEmpty()
        ? null
        : new IndexNeed(
            table,
            links == null ? List.of() : links.owner(),
            pinnedIn(table),
            columns,
            undecided.isEmpty());
  }

  private @Nullable StoredColumn columnOf(SortKey key, Syntax value, @Nullable Links links) {
    if (links != null && key.term().equals(Term.position(scan.source()))) {
      return links.position();
    }
    if (links != null && links.hasOwnTable()) {
      return ((Source.Rows) scan.source()).key().equals(List.of(key.term()))
          ? links.member()
          : null;
    }
    return ownColumn(value);
  }

  private List<StoredColumn> pinnedIn(TableName table) {
    List<StoredColumn> pinned = new ArrayList<>();
    for (Syntax condition : scan.conditions()) {
      StoredColumn column =
          condition instanceof Syntax.Comparison test
                  && test.operator().equals("=")
                  && test.right() instanceof Syntax.Parameter
              ? ownColumn(test.left())
              : null;
      if (column != null && column.table().equals(table)) {
        pinned.add(column);
      }
    }
    return pinned;
  }

  private @Nullable StoredColumn ownColumn(Syntax value) {
    return value instanceof Syntax.Path path
            && path.alias().equals(scan.translator().fromClauses().alias(scan.source()))
        ? path.columnIn(scan.storage())
        : null;
  }
}
