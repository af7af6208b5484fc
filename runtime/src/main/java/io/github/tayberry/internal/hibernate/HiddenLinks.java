package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the links whose targets a restriction hides or that point to no row. They are not in the
 * loaded collection, so Hibernate would overwrite them in a list, and delete them whenever it
 * writes a collection anew: a bag at every change, and any collection that has become empty.
 */
public final class HiddenLinks {
  private final UnitOfWork work;
  private final String ending;
  private final Map<ManagedCollection, List<List<Cell>>> hidden = new LinkedHashMap<>();

  /** Finds the hidden links of changed collections, before anything is flushed. */
  public HiddenLinks(UnitOfWork work, List<ManagedCollection> changed) {
    this.work = work;
    this.ending = work.currentRead();
    byAssociation(changed.stream().filter(HiddenLinks::isAtRisk)).forEach(this::find);
  }

  /** The positions in an ordered list that hidden links hold. */
  SortedSet<Integer> positionsIn(ManagedCollection list) {
    SortedSet<Integer> positions = new TreeSet<>();
    if (hidden.containsKey(list)) {
      LinkTable table = new LinkTable(work, list.association());
      hidden.get(list).forEach(row -> positions.add(table.positionIn(row)));
      // A link that a restriction on the link table hides may share its position with another.
      positions.removeIf(
          index -> index < 0 || ManagedCollection.at(list.snapshot(), index) != null);
    }
    return positions;
  }

  /** Puts back those that the flush has removed. */
  public void restore() {
    byAssociation(hidden.keySet().stream())
        .forEach(
            (association, collections) -> {
              LinkTable table = new LinkTable(work, association);
              table
                  .read(collections, ending)
                  .forEach((collection, rows) -> restore(table, collection, rows));
            });
  }

  private void restore(LinkTable table, ManagedCollection collection, List<List<Cell>> rows) {
    List<List<@Nullable Object>> remaining =
        new ArrayList<>(rows.stream().map(Cell::exact).toList());
    for (List<Cell> link : requireNonNull(hidden.get(collection))) {
      if (!remaining.remove(Cell.exact(link))) {
        table.restore(link);
      }
    }
  }

  private void find(Association association, List<ManagedCollection> collections) {
    LinkTable table = new LinkTable(work, association);
    table
        .read(collections, ending)
        .forEach(
            (collection, rows) -> {
              List<List<Cell>> unseen = unseen(table, collection, rows);
              if (!unseen.isEmpty()) {
                hidden.put(collection, unseen);
              }
            });
  }

  private static List<List<Cell>> unseen(
      LinkTable table, ManagedCollection collection, List<List<Cell>> rows) {
    List<List<Cell>> members =
        Association.real(collection.snapshot()).stream().map(table::cellsOf).toList();
    Set<List<@Nullable Object>> linked =
        rows.stream().map(row -> Cell.exact(table.memberIn(row))).collect(Collectors.toSet());
    Set<List<@Nullable Object>> seen =
        members.stream().map(Cell::exact).collect(Collectors.toSet());
    // A member that no link spells exactly was matched by the database's collation.
    Set<List<@Nullable Object>> seenLoosely =
        members.stream()
            .filter(member -> !linked.contains(Cell.exact(member)))
            .map(Cell::loose)
            .collect(Collectors.toSet());
    return rows.stream()
        .filter(row -> !seen.contains(Cell.exact(table.memberIn(row))))
        .filter(row -> !seenLoosely.contains(Cell.loose(table.memberIn(row))))
        .toList();
  }

  private static boolean isAtRisk(ManagedCollection changed) {
    Association association = changed.association();
    return (association.isOrdered()
            && (!association.hasKeyInMembers() || association.canHideMembers()))
        || (!association.isInverse()
            && (Association.real(changed.current()).isEmpty()
                || changed.collection.needsRecreate(association.persister())));
  }

  private static Map<Association, List<ManagedCollection>> byAssociation(
      Stream<ManagedCollection> collections) {
    return collections.collect(
        Collectors.groupingBy(
            ManagedCollection::association, LinkedHashMap::new, Collectors.toList()));
  }
}
