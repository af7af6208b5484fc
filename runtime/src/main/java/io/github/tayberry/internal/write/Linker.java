package io.github.tayberry.internal.write;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.ManagedCollection;
import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Links and unlinks entities in memory, keeping every loaded end of the relation in step. */
final class Linker {
  private final UnitOfWork work;
  private final Set<Object> created;
  private final List<Refused> refused = new ArrayList<>();
  private final List<Link> readOnlyLinks = new ArrayList<>();
  private final Map<Association, Set<Object>> joined = new LinkedHashMap<>();
  private final Map<Association, IdentityHashMap<Object, Object>> holders = new HashMap<>();

  Linker(UnitOfWork work, Set<Object> created) {
    this.work = work;
    this.created = created;
  }

  /** The refusal of a one-to-one whose far end is in use, as a unique constraint would give it. */
  static ApiException taken() {
    return new ApiException(
        ErrorCode.CONFLICT, "Another row already has this link, which has to be unique.");
  }

  /** Links two entities. With {@code constructed}, the owner's constructor has set its own end. */
  void link(Ends ends, Object owner, Object member, boolean constructed, String path) {
    Side own = ends.own();
    Side other = ends.other();
    // Overwriting that end would delete the row in it, past its rules and hooks.
    if (other != null
        && !other.association().isMany()
        && other.association().removesOrphans()
        && other.members(member).stream()
            .anyMatch(held -> held != owner && !created.contains(held))) {
      throw taken();
    }
    boolean inverse = own.association().isInverse();
    Object holder = inverse ? member : owner;
    Object target = inverse ? owner : member;
    leavePrevious(ends, holder, target);
    Association owning = inverse ? own.association().owningEnd() : own.association();
    if (owning != null && owning.isReadOnlyReference() && created.contains(holder)) {
      readOnlyLinks.add(new Link(owning, holder, target, path));
    }
    if (!constructed) {
      add(own, owner, member, path);
    }
    // A new child belongs to the parent that it is created in, even if it has no method to say so.
    if (other != null
        && (other.canChange(created.contains(member)) || (inverse && created.contains(member)))) {
      add(other, member, owner, path);
    }
    ends.unexposed().stream()
        .filter(list -> list.association().isOrdered())
        .forEach(list -> add(list, target, holder, path));
  }

  void unlink(Ends ends, Object owner, Object member) {
    Side own = ends.own();
    Side other = ends.other();
    remove(own, owner, member);
    // An orphan keeps its foreign key until it is deleted, since that column may not take null.
    // And only the parent's own input may make an orphan: clearing the child's end never deletes
    // it.
    if (other != null && !own.association().removesOrphans() && other.canBeLeft()) {
      remove(other, member, owner);
    }
    boolean inverse = own.association().isInverse();
    ends.unexposed()
        .forEach(side -> remove(side, inverse ? owner : member, inverse ? member : owner));
  }

  /** The links of new rows that are stored only if another attribute fills their columns. */
  List<Link> readOnlyLinks() {
    return readOnlyLinks;
  }

  /** The owners of the collections that gained a member. */
  Map<Association, Set<Object>> joined() {
    return joined;
  }

  /**
   * Adds a new member again that a collection took for one that it had. Entities that are equal by
   * their ids are all equal until the earlier ones are persisted.
   */
  void addAgain(Object member) {
    refused.removeIf(each -> each.member() == member && each.side().add(each.owner(), member));
  }

  /** Reports the links that a collection would not take, and that only it could have stored. */
  void reportRefused(Problems problems) {
    for (Refused each : refused) {
      if (!each.side().add(each.owner(), each.member()) && !each.side().association().isInverse()) {
        problems.invalid(
            each.path(), "The collection does not take this row. It may have an equal one.");
      }
    }
    refused.clear();
  }

  /** Takes a row that is moving out of the collection that it was in. */
  private void leavePrevious(Ends ends, Object holder, Object target) {
    Side owning = ends.owning();
    if (owning != null && !owning.association().isMany()) {
      for (Object previous : owning.members(holder)) {
        ends.inverses().stream()
            .filter(side -> previous != target && side.canBeLeft())
            .forEach(side -> remove(side, previous, holder));
      }
    } else if (owning != null && owning.association().hasKeyInMembers()) {
      Object previous = holdersOf(owning.association()).put(target, holder);
      if (previous != null && previous != holder) {
        remove(owning, previous, target);
      }
    }
  }

  /** Who holds each member of a collection whose members have no reference back. */
  private IdentityHashMap<Object, Object> holdersOf(Association collection) {
    return holders.computeIfAbsent(
        collection,
        first -> {
          IdentityHashMap<Object, Object> byMember = new IdentityHashMap<>();
          work.loadedCollections().stream()
              .filter(each -> each.association().equals(collection))
              .map(ManagedCollection::owner)
              .forEach(
                  owner ->
                      collection.membersOf(owner).forEach(member -> byMember.put(member, owner)));
          return byMember;
        });
  }

  private void add(Side side, Object owner, Object member, String path) {
    if (isIgnorable(side, owner)) {
      return;
    }
    if (side.association().isMany()) {
      joined.computeIfAbsent(side.association(), first -> Entities.set()).add(Proxies.load(owner));
    }
    if (!side.add(owner, member)) {
      refused.add(new Refused(side, owner, member, path));
    }
  }

  private void remove(Side side, Object owner, Object member) {
    if (!isIgnorable(side, owner)) {
      side.remove(owner, member);
    }
  }

  /**
   * The database hears from an inverse end only if it has an order column, and those that a write
   * changes are loaded. Any other that is not loaded is left that way.
   */
  private boolean isIgnorable(Side side, Object owner) {
    Association end = side.association();
    return end.isInverse()
        && (!side.canChange(created.contains(owner))
            || !end.owner().type().isInstance(Proxies.real(owner))
            || !end.isLoadedIn(owner)
            || (end.isMany() && !end.property().isUpdatable() && !created.contains(owner)));
  }

  record Link(Association reference, Object holder, Object target, String path) {}

  private record Refused(Side side, Object owner, Object member, String path) {}
}
