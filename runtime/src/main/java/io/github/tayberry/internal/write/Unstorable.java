package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the values that Hibernate would leave out of its statement without a word. Sending a
 * stored value back as it is changes nothing, and so is no mistake.
 */
final class Unstorable {
  private Unstorable() {}

  static void report(Steps steps, Problems problems) {
    List<RowState> after = steps.after();
    for (int index = 0; index < after.size(); index++) {
      Touched step = steps.all().get(index);
      RowState state = after.get(index);
      for (Property property : state.mapping().properties()) {
        String problem = step.deletes() ? null : problemWith(property, step.before(), state);
        String field = problem == null ? null : step.fieldOf(property);
        if (problem != null && field != null) {
          problems.invalidOnce(field, problem);
        }
      }
    }
  }

  /**
   * Refuses the new rows whose link is only a read-only reference. This has to wait until they are
   * stored, since a setter or a callback may fill in the attribute that writes its column.
   */
  static void reportUnlinked(UnitOfWork work, Steps steps, Linker linker, Problems problems) {
    Set<Object> kept = Entities.setOf(steps.kept().stream().map(Touched::entity).toList());
    for (Linker.Link link : linker.readOnlyLinks()) {
      if (kept.contains(link.holder())
          && !work.isMirrored(link.reference(), link.holder(), link.target())) {
        problems.invalidOnce(
            link.path(), "This link is read-only in the mapping, so it would not be stored.");
      }
    }
  }

  private static @Nullable String problemWith(
      Property property, @Nullable RowState before, RowState after) {
    Object value = after.get(property);
    // The links of a collection are judged one by one, as they are applied.
    if (property.isEmbedded()
        || property.isKey()
        || property.isInverse()
        || (property.isCollection() && after.mapping().findAssociation(property.path()) != null)) {
      return null;
    } else if (before == null) {
      return value == null || property.isInsertable()
          ? null
          : "This field cannot be given when the row is created.";
    }
    return property.isUpdatable()
            || (!property.isCollection() && property.isSame(before.get(property), value))
        ? null
        : "This field cannot change once the row is stored.";
  }
}
