package io.github.tayberry.internal.write;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.spi.write.End;
import io.github.tayberry.spi.write.WriteField;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Set;

/** Links and unlinks entities, keeping both ends of the relation in step. */
final class Linker {
  private final EntityManager entityManager;
  private final Set<Object> created;

  Linker(EntityManager entityManager, Set<Object> created) {
    this.entityManager = entityManager;
    this.created = created;
  }

  static boolean holds(End<?, ?> end, Object owner, Object member) {
    return end.members(owner).stream().anyMatch(held -> held == member);
  }

  /** The refusal of a one-to-one whose far end is in use, as a unique constraint would give it. */
  static ApiException taken() {
    return new ApiException(
        ErrorCode.CONFLICT, "Another row already has this link, which has to be unique.");
  }

  /** Links two entities. With {@code constructed}, the owner's constructor has set its own end. */
  void link(WriteField.Relation<?, ?> relation, Object owner, Object member, boolean constructed) {
    End<?, ?> own = relation.own();
    End<?, ?> other = relation.other();
    if (other != null) {
      // Overwriting that end would delete the row in it, past its rules and hooks.
      if (!other.isMany()
          && other.isRemovingOrphans()
          && other.members(member).stream()
              .anyMatch(held -> held != owner && entityManager.contains(held))) {
        throw taken();
      }
      leavePrevious(own, other, owner, member);
      leavePrevious(other, own, member, owner);
    }
    if (!constructed) {
      add(own, owner, member);
    }
    if (other != null && other.canChange()) {
      add(other, member, owner);
    }
  }

  void unlink(WriteField.Relation<?, ?> relation, Object owner, Object member) {
    End<?, ?> own = relation.own();
    End<?, ?> other = relation.other();
    remove(own, owner, member);
    // An orphan keeps its foreign key until it is deleted, since that column may not take null.
    // And only the parent's own input may make an orphan: clearing the child's end never deletes
    // it.
    if (other != null && !own.isRemovingOrphans() && !other.isRemovingOrphans()) {
      remove(other, member, owner);
    }
  }

  /** Takes a row that is moving out of the collection that it was in. */
  private void leavePrevious(End<?, ?> reference, End<?, ?> back, Object row, Object next) {
    // Leaving a collection with orphanRemoval would delete the row that is only moving.
    if (!reference.isMany() && !back.isRemovingOrphans() && back.isInverse()) {
      List.copyOf(reference.members(row)).stream()
          .filter(previous -> previous != next)
          .forEach(previous -> remove(back, previous, row));
    }
  }

  private void add(End<?, ?> end, Object owner, Object member) {
    if (isIgnorable(end, owner) || holds(end, owner, member)) {
      return;
    }
    change(end, () -> end.add(owner, member));
    if (end.isMany() && !end.isInverse() && !holds(end, owner, member)) {
      throw copyReturned(end);
    }
  }

  private void remove(End<?, ?> end, Object owner, Object member) {
    if (isIgnorable(end, owner) || (end.isMany() && !holds(end, owner, member))) {
      return;
    }
    change(end, () -> end.remove(owner, member));
    if (end.isMany()
        && (!end.isInverse() || end.isRemovingOrphans())
        && holds(end, owner, member)) {
      throw copyReturned(end);
    }
  }

  /**
   * The database hears from an inverse end only if it has an order column, so any other that is not
   * loaded is left that way.
   */
  private boolean isIgnorable(End<?, ?> end, Object owner) {
    return end.isInverse()
        && (!end.canChange()
            || (!created.contains(owner)
                && !end.isIndexed()
                && !entityManager
                    .getEntityManagerFactory()
                    .getPersistenceUnitUtil()
                    .isLoaded(owner, end.attribute())));
  }

  private static void change(End<?, ?> end, Runnable change) {
    try {
      change.run();
    } catch (UnsupportedOperationException unmodifiable) {
      if (!end.isInverse()) {
        throw copyReturned(end);
      }
    }
  }

  private static IllegalStateException copyReturned(End<?, ?> end) {
    return new IllegalStateException(
        "The collection \""
            + end.attribute()
            + "\" could not be changed, because its getter gives a copy or a view."
            + " Give the entity methods to add and remove a member.");
  }
}
