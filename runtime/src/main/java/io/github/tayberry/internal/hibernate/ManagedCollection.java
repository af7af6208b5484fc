package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.event.spi.EventSource;
import org.jspecify.annotations.Nullable;

/** A loaded collection of a stored entity, with the snapshot that a flush compares it to. */
public final class ManagedCollection {
  final UnitOfWork work;
  final PersistentCollection<?> collection;
  private final Association association;
  private final Object owner;

  ManagedCollection(
      UnitOfWork work, Association association, Object owner, PersistentCollection<?> collection) {
    this.work = work;
    this.association = association;
    this.owner = owner;
    this.collection = collection;
  }

  public Association association() {
    return association;
  }

  public Object owner() {
    return owner;
  }

  /** Whether it was changed since it was loaded or last flushed. */
  public boolean isChanged() {
    return collection.isDirty();
  }

  /** The members that it had when it was loaded or last flushed, and has no longer. */
  public List<Object> leavers() {
    return without(Association.real(snapshot()), Association.real(current()));
  }

  public List<Object> joiners() {
    return without(Association.real(current()), Association.real(snapshot()));
  }

  /** Takes out members that are gone, in such a way that the flush does nothing about it. */
  public void drop(Set<Object> members) {
    if (Association.real(current()).stream().anyMatch(members::contains)) {
      boolean changed = isChanged();
      current().removeIf(held -> held != null && members.contains(Proxies.real(held)));
      forget(members);
      if (!changed) {
        collection.clearDirty();
      }
    }
  }

  /** Has the flush neither unlink these former members nor delete them as orphans. */
  public void forget(Set<Object> members) {
    Predicate<@Nullable Object> forgotten =
        held -> held != null && members.contains(Proxies.real(held));
    if (association.isOrdered()) {
      positions(snapshot()).replaceAll(held -> forgotten.test(held) ? null : held);
    } else {
      snapshot().removeIf(forgotten);
    }
  }

  /**
   * Removes now the links that the flush would remove later, so that other rows can take their
   * place. In a link table with an order column, those are the links at every changed position.
   */
  public void releaseLinks() {
    if (collection.needsRecreate(association.persister())) {
      // A bag's links cannot be told apart. The flush writes them all anew.
      write((all, key, session) -> association.persister().remove(key, session));
      return;
    } else if (!association.isOrdered()) {
      write(association.persister()::deleteRows);
      return;
    }
    Set<Object> left = Collections.newSetFromMap(new IdentityHashMap<>());
    left.addAll(leavers());
    List<@Nullable Object> kept = new ArrayList<>(snapshot());
    for (int index = 0; index < kept.size(); index++) {
      Object held = kept.get(index);
      if (held != null
          && (association.hasKeyInMembers()
              ? left.contains(Proxies.real(held))
              : isReplaced(index))) {
        kept.set(index, null);
      }
    }
    writeAs(new ArrayList<>(snapshot()), kept, association.persister()::deleteRows);
  }

  /** After {@link #releaseLinks}, inserts the links that the flush is going to update in place. */
  public void refillLinks() {
    if (association.isOrdered() && !association.hasKeyInMembers()) {
      List<@Nullable Object> due = new ArrayList<>(current());
      for (int index = 0; index < due.size(); index++) {
        if (!isReplaced(index)) {
          due.set(index, null);
        }
      }
      writeAs(List.of(), due, association.persister()::insertRows);
    }
  }

  /** Whether a member of an ordered list is going to a position that it did not have. */
  public boolean isRearranged() {
    Set<Object> before = Collections.newSetFromMap(new IdentityHashMap<>());
    before.addAll(Association.real(snapshot()));
    return association.isOrdered()
        && IntStream.range(0, current().size())
            .anyMatch(
                index ->
                    before.contains(at(current(), index))
                        && at(current(), index) != at(snapshot(), index));
  }

  /** Puts a set's snapshot in order again, after its members' hash codes may have changed. */
  public void rehash() {
    if (collection instanceof Set<?> && stored() instanceof Map<?, ?>) {
      @SuppressWarnings("unchecked") // A set's snapshot maps each member to itself.
      Map<Object, Object> snapshot = (Map<Object, Object>) stored();
      List<Object> members = new ArrayList<>(snapshot.values());
      snapshot.clear();
      members.forEach(member -> snapshot.put(member, member));
    }
  }

  Collection<@Nullable Object> current() {
    return association.held(collection);
  }

  /** A live view of the members as they were. It is empty for an immutable collection. */
  Collection<@Nullable Object> snapshot() {
    return stored() == null ? new ArrayList<>() : association.held(stored());
  }

  /** The value that the members' rows or the links refer to. */
  Object key() {
    return requireNonNull(collection.getKey());
  }

  static List<@Nullable Object> positions(Collection<@Nullable Object> list) {
    return (List<@Nullable Object>) list;
  }

  static @Nullable Object at(Collection<@Nullable Object> list, int index) {
    Object held = index < list.size() ? positions(list).get(index) : null;
    return held == null ? null : Proxies.real(held);
  }

  private @Nullable Object stored() {
    return work.session
        .getPersistenceContextInternal()
        .getCollectionEntry(collection)
        .getSnapshot();
  }

  /** Whether a position had a member, and now has another or none. */
  private boolean isReplaced(int index) {
    Object before = at(snapshot(), index);
    return before != null && before != at(current(), index);
  }

  /** Has Hibernate write the difference between two states of a list, with its own statements. */
  private void writeAs(List<@Nullable Object> from, List<@Nullable Object> to, RowWriter writer) {
    List<@Nullable Object> snapshot = new ArrayList<>(snapshot());
    List<@Nullable Object> current = new ArrayList<>(current());
    try {
      replace(snapshot(), from);
      replace(current(), to);
      write(writer);
    } finally {
      replace(snapshot(), snapshot);
      replace(current(), current);
    }
  }

  private void write(RowWriter writer) {
    work.convertingFailures(
        () -> {
          writer.write(collection, key(), work.session);
          work.session.getJdbcCoordinator().executeBatch();
        });
  }

  static void replace(Collection<@Nullable Object> all, List<@Nullable Object> with) {
    all.clear();
    all.addAll(with);
  }

  private static List<Object> without(List<Object> all, List<Object> others) {
    Set<Object> excluded = Collections.newSetFromMap(new IdentityHashMap<>());
    excluded.addAll(others);
    return all.stream().filter(excluded::add).toList();
  }

  @FunctionalInterface
  private interface RowWriter {
    void write(PersistentCollection<?> collection, Object key, EventSource session);
  }
}
