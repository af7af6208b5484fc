package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    for (Object member : list.membersOf(owner)) {
      position.set(Proxies.load(member), position.part.getJavaType().wrap(next++, work.session));
    }
  }

  /**
   * Where positions have to be unique, moves aside the rows that would be in the way. Hibernate
   * numbers a list from its start, one row at a time, and deletes rows only afterwards.
   */
  public void makeRoom(List<ManagedCollection> changed) {
    List<ManagedCollection> lists =
        changed.stream()
            .filter(each -> each.association().isOrdered() && each.association().hasKeyInMembers())
            .toList();
    // Past the end of every list, since a row that moves keeps its position until it is numbered.
    int aside =
        lists.stream()
            .mapToInt(list -> list.snapshot().size() + list.current().size())
            .max()
            .orElse(0);
    for (ManagedCollection list : lists) {
      LinkTable table = new LinkTable(work, list.association());
      List<Object> inTheWay = inTheWay(list);
      if (!inTheWay.isEmpty() && indexes.cover(table.name(), table.orderColumn())) {
        for (Object member : inTheWay) {
          table.move(member, aside++);
        }
      }
    }
  }

  /** The members that leave, or that go to a later position. */
  private static List<Object> inTheWay(ManagedCollection list) {
    Map<Object, Integer> next = new IdentityHashMap<>();
    Association.real(list.current()).forEach(member -> next.put(member, next.size()));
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
