package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the members of lists with an order column their positions, with no gaps. */
public final class OrderedLists {
  private final UnitOfWork work;
  private final UniqueIndexes indexes;

  public OrderedLists(UnitOfWork work, UniqueIndexes indexes) {
    this.work = work;
    this.indexes = indexes;
  }

  /** Closes a changed list's gaps. Its members flow around the positions that hidden links hold. */
  public static void closeGaps(ManagedCollection list, HiddenLinks hidden) {
    List<@Nullable Object> members = new ArrayList<>(list.current());
    members.removeIf(Objects::isNull);
    for (int position : hidden.positionsIn(list)) {
      if (position < members.size()) {
        members.add(position, null);
      }
    }
    ManagedCollection.replace(list.current(), members);
  }

  /**
   * The members' own attribute for the order column, if they have one. Hibernate 7 then leaves the
   * column to that attribute.
   */
  public @Nullable Property positionOf(Association list) {
    if (!list.isInverse()) {
      return null;
    }
    List<String> column = List.of(new LinkTable(work, list).orderColumn());
    return list.target().properties().stream()
        .filter(property -> property.columns().equals(column) && property.isUpdatable())
        .findFirst()
        .orElse(null);
  }

  /** Sets that attribute in each member of an owner's list. */
  public void number(Association list, Object owner, Property position) {
    int next = new LinkTable(work, list).base();
    for (Object member : list.heldBy(owner)) {
      if (member != null) {
        position.set(Proxies.load(member), position.part.getJavaType().wrap(next, work.session));
      }
      next++;
    }
  }

  /**
   * Where positions have to be unique, moves aside the rows that would be in the way. Hibernate
   * numbers a list from its start, one row at a time, and deletes rows only afterwards.
   */
  public void makeRoom(
      List<ManagedCollection> changed, Map<Association, Set<Object>> joined, HiddenLinks hidden) {
    Map<Association, List<Object>> inTheWay = new LinkedHashMap<>();
    // Past the end of every list, since a row that moves keeps its position until it is numbered.
    int aside = 0;
    for (ManagedCollection list : changed) {
      if (isNumberedInMembers(list.association())) {
        List<Object> rows = inTheWay.computeIfAbsent(list.association(), end -> new ArrayList<>());
        rows.addAll(inTheWay(list));
        rows.addAll(list.joiners());
        aside = Math.max(aside, list.snapshot().size() + list.current().size());
        aside = hidden.positionsIn(list).stream().map(held -> held + 1).reduce(aside, Math::max);
      }
    }
    for (Map.Entry<Association, Set<Object>> each : joined.entrySet()) {
      for (Object owner : each.getValue()) {
        if (isNumberedInMembers(each.getKey()) && !work.isStored(owner)) {
          List<Object> members = each.getKey().membersOf(owner);
          inTheWay.computeIfAbsent(each.getKey(), end -> new ArrayList<>()).addAll(members);
          aside = Math.max(aside, members.size());
        }
      }
    }
    Set<Object> moved = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Map.Entry<Association, List<Object>> each : inTheWay.entrySet()) {
      LinkTable table = new LinkTable(work, each.getKey());
      moved.clear();
      for (Object member : each.getValue()) {
        if (work.isStored(member)
            && moved.add(member)
            && indexes.cover(table.name(), table.orderColumn())) {
          table.move(member, aside++);
        }
      }
    }
  }

  /**
   * Hibernate numbers a {@code mappedBy} list with no gaps, and so over its hidden members. This
   * keeps the flush from numbering such a list, and gives what does it afterwards.
   */
  public Runnable numberAfterFlush(ManagedCollection list) {
    Association end = list.association();
    if (!end.isInverse()
        || !end.isOrdered()
        || list.current().stream().noneMatch(Objects::isNull)) {
      return () -> {};
    }
    list.collection.clearDirty();
    return () -> {
      LinkTable table = new LinkTable(work, end);
      for (int index = 0; index < list.current().size(); index++) {
        Object member = ManagedCollection.at(list.current(), index);
        if (member != null && member != ManagedCollection.at(list.snapshot(), index)) {
          table.move(member, index);
        }
      }
      ManagedCollection.replace(list.snapshot(), new ArrayList<>(list.current()));
    };
  }

  private static boolean isNumberedInMembers(Association end) {
    return end.isOrdered() && end.hasKeyInMembers();
  }

  /** The members that leave, or that go to a later position. */
  private static List<Object> inTheWay(ManagedCollection list) {
    IdentityHashMap<Object, Integer> next = new IdentityHashMap<>();
    for (int index = 0; index < list.current().size(); index++) {
      Object member = ManagedCollection.at(list.current(), index);
      if (member != null) {
        next.put(member, index);
      }
    }
    List<Object> members = new ArrayList<>();
    for (int index = 0; index < list.snapshot().size(); index++) {
      Object member = ManagedCollection.at(list.snapshot(), index);
      if (member != null && next.getOrDefault(member, Integer.MAX_VALUE) > index) {
        members.add(member);
      }
    }
    return members;
  }
}
