package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.spi.write.End;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One end of a relation. It is read as Hibernate stores it, since a getter may give a copy.
 *
 * @param end the entity's own methods, or null if the API does not know this end
 */
record Side(Association association, @Nullable End<?, ?> end) {
  /** Whether it can change in a stored row. */
  boolean canChange() {
    return canChange(/* isNew= */ false);
  }

  boolean canChange(boolean isNew) {
    return association.isMany() || (end != null && end.canChange(isNew));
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
    Object entity = Proxies.load(owner);
    if (!association.isMany()) {
      if (!call(own -> own.add(entity, member))) {
        association.property().set(entity, member);
      }
      return true;
    }
    association.property().startCollection(entity);
    // A lone adder is often only for new rows, so it does not have the last word.
    if (end != null
        && call(own -> own.add(entity, member))
        && (end.hasHelpers() || holds(owner, member))) {
      return holds(owner, member);
    }
    return association.add(entity, member, end == null ? null : end.mapKey());
  }

  void remove(Object owner, Object member) {
    Object held = heldAs(owner, member);
    if (held == null) {
      return;
    }
    Object entity = Proxies.load(owner);
    if (!call(own -> own.remove(entity, held)) && !association.isMany()) {
      association.property().set(entity, null);
    }
    // The entity's method may have missed a repeat, or a member whose hash code has changed.
    if (association.isMany() && holds(owner, member)) {
      association.heldBy(owner).removeIf(each -> each != null && Proxies.real(each) == member);
    }
  }

  /** Calls one of the entity's own methods, and says whether it has it. */
  private boolean call(Predicate<End<?, ?>> method) {
    try {
      return end != null && method.test(end);
    } catch (IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException
        | NullPointerException thrown) {
      throw new Refusal(thrown);
    }
  }

  /** What an entity's own method threw, told apart from the same exceptions of Hibernate's. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final RuntimeException thrown;

    Refusal(RuntimeException thrown) {
      super(thrown);
      this.thrown = thrown;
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
