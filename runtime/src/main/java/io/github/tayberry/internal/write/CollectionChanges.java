package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.EarlyWrites;
import io.github.tayberry.internal.hibernate.HiddenLinks;
import io.github.tayberry.internal.hibernate.ManagedCollection;
import io.github.tayberry.internal.hibernate.OrderedLists;
import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.internal.hibernate.UniqueIndexes;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings the session's collections into a state that Hibernate stores without losing anything. */
final class CollectionChanges {
  private final LockedRows rows;
  private final UnitOfWork work;
  private final Steps steps;
  private final Linker linker;
  private final Set<Object> doomed;
  private final List<ManagedCollection> changed;
  private final List<ManagedCollection> released = new ArrayList<>();
  private final List<Runnable> numberings = new ArrayList<>();
  private final HiddenLinks hidden;
  private final OrderedLists lists;

  CollectionChanges(
      LockedRows rows, UniqueIndexes indexes, Steps steps, Linker linker, Set<Object> doomed) {
    this.rows = rows;
    this.work = rows.work;
    this.steps = steps;
    this.linker = linker;
    this.doomed = doomed;
    List<ManagedCollection> loaded =
        work.loadedCollections().stream().filter(each -> !doomed.contains(each.owner())).toList();
    if (!doomed.isEmpty()) {
      loaded.forEach(this::removeDoomed);
      work.loadedCollections().stream()
          .filter(each -> doomed.contains(each.owner()))
          .forEach(this::spareLeavers);
      work.entities().forEach(this::clearDoomed);
    }
    changed = loaded.stream().filter(ManagedCollection::isChanged).toList();
    hidden = new HiddenLinks(work, changed);
    changed.stream()
        .filter(each -> each.association().isOrdered())
        .forEach(list -> OrderedLists.closeGaps(list, hidden));
    lists = new OrderedLists(work, indexes);
    lists.makeRoom(changed, linker.joined(), hidden);
    changed.forEach(each -> number(each.association(), each.owner()));
    linker.joined().forEach((end, owners) -> owners.forEach(owner -> number(end, owner)));
  }

  List<ManagedCollection> changed() {
    return changed;
  }

  /**
   * Removes the links that are in the way of others, or of the rows that are deleted ahead of the
   * flush. And it keeps a row that has only moved from being deleted as an orphan.
   */
  void release(Set<Object> goneEarly) {
    Set<Object> moved = Entities.setOf(steps.kept().stream().map(Touched::entity).toList());
    Map<Association, Set<Object>> joiners = new HashMap<>();
    for (ManagedCollection each : changed) {
      Association end = each.association();
      List<Object> leavers = each.leavers();
      Set<Object> forgotten =
          Entities.setOf(
              leavers.stream()
                  .filter(
                      row ->
                          goneEarly.contains(row) || (end.removesOrphans() && moved.contains(row)))
                  .toList());
      boolean inTheWay =
          !forgotten.isEmpty()
              || each.isRearranged()
              || leavers.stream().anyMatch(joiners.computeIfAbsent(end, this::joinersOf)::contains);
      if (!end.isInverse() && inTheWay) {
        each.releaseLinks();
        released.add(each);
      }
      each.forget(forgotten);
    }
  }

  boolean hasReleasedLinks() {
    return !released.isEmpty();
  }

  /** Runs once every new row has its id. */
  void beforeFlush(EarlyWrites ahead) {
    linker.joined().forEach((end, owners) -> owners.forEach(owner -> rehash(end, owner)));
    changed.forEach(
        each -> {
          rehash(each.association(), each.owner());
          each.rehash();
          numberings.add(lists.numberAfterFlush(each));
        });
    if (released.stream().anyMatch(each -> each.association().isOrdered())) {
      ahead.insertPersisted();
      released.forEach(ManagedCollection::refillLinks);
    }
  }

  void afterFlush() {
    numberings.forEach(Runnable::run);
    hidden.restore();
  }

  /** The rows that some owner's collection at this end is gaining. */
  private Set<Object> joinersOf(Association end) {
    Set<Object> rows = Entities.set();
    changed.stream()
        .filter(each -> each.association().equals(end))
        .forEach(each -> rows.addAll(each.joiners()));
    linker.joined().getOrDefault(end, Set.of()).stream()
        .filter(owner -> !work.isStored(owner))
        .forEach(owner -> rows.addAll(end.membersOf(owner)));
    return rows;
  }

  /** An ordered list closes up. Any other collection would only bring a deleted row back. */
  private void removeDoomed(ManagedCollection each) {
    Association end = each.association();
    if (end.isOrdered() && end.hasKeyInMembers() && rows.contains(each.owner())) {
      end.heldBy(each.owner())
          .removeIf(held -> held != null && doomed.contains(Proxies.real(held)));
    } else if (end.isInverse() || end.hasKeyInMembers()) {
      each.drop(doomed);
    }
  }

  /**
   * Deleting an owner deletes its orphans, among which Hibernate counts the rows that moved away.
   */
  private void spareLeavers(ManagedCollection ofDoomed) {
    ofDoomed.forget(
        Entities.setOf(ofDoomed.leavers().stream().filter(row -> !doomed.contains(row)).toList()));
  }

  private void clearDoomed(Object entity) {
    for (Association end : work.mappingOf(entity).associations()) {
      if (!end.isMany()
          && end.isInverse()
          && !doomed.contains(entity)
          && end.membersOf(entity).stream().anyMatch(doomed::contains)) {
        work.setAsLoaded(entity, end.property(), null);
      }
    }
  }

  /** Numbers a list through its members' own attribute, unless the input gave that to one. */
  private void number(Association end, Object owner) {
    Property position = end.isOrdered() ? lists.positionOf(end) : null;
    if (position != null) {
      Set<Object> members = Entities.setOf(end.membersOf(owner));
      if (steps.all().stream()
          .noneMatch(step -> members.contains(step.entity()) && step.fieldOf(position) != null)) {
        lists.number(end, owner, position);
      }
    }
  }

  /** A member's hash code can change with its values, and does when it gets its id. */
  private static void rehash(Association end, Object owner) {
    if (end.heldBy(owner) instanceof Set<@Nullable Object> set && !end.isInverse()) {
      List<@Nullable Object> members = new ArrayList<>(set);
      if (!set.containsAll(members)) {
        set.clear();
        set.addAll(members);
      }
    }
  }
}
