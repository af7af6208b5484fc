package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.spi.write.End;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One end of a relation. It is read as Hibernate stores it, since a getter may give a copy.
 *
 * @param end the entity's own accessors, or null if the API does not know this end
 */
record Side(Association association, @Nullable End<?, ?> end) {
  boolean canChange() {
    return association.isMany() || (end != null && end.canChange());
  }

  /** Clearing a one-to-one with orphan removal would delete the row that is only moving. */
  boolean canBeLeft() {
    return association.isMany() || !association.removesOrphans();
  }

  List<Object> members(Object owner) {
    return association.membersOf(owner);
  }

  boolean holds(Object owner, Object member) {
    return heldAs(owner, member) != null;
  }

  /** Adds a member unless it is there, and says whether it is there now. */
  boolean add(Object owner, Object member) {
    if (holds(owner, member)) {
      return true;
    }
    if (end != null && (!end.isMany() || end.hasHelpers())) {
      end.add(owner, member);
      return !end.isMany() || holds(owner, member);
    }
    if (end != null) {
      end.initialize(owner);
    }
    // A map needs a key, and a new entity may have no collection at all.
    return association.property().get(Proxies.load(owner)) instanceof Collection<?>
        && association.heldBy(owner).add(member);
  }

  void remove(Object owner, Object member) {
    Object held = heldAs(owner, member);
    if (held != null && end != null && (!end.isMany() || end.hasHelpers())) {
      end.remove(owner, held);
    }
    // The entity's method may have missed a repeat, or a member whose hash code has changed.
    if (association.isMany() && holds(owner, member)) {
      association.heldBy(owner).removeIf(each -> each != null && Proxies.real(each) == member);
    }
  }

  /** The object that stands for a member in the collection, which may be its proxy. */
  private @Nullable Object heldAs(Object owner, Object member) {
    for (Object held : association.heldBy(owner)) {
      if (held != null && (held == member || Proxies.real(held) == member)) {
        return held;
      }
    }
    return null;
  }
}
