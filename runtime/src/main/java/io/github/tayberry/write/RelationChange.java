package io.github.tayberry.write;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an input does to a to-many relation, in this order: set, remove, add, update, create. Rows
 * are named by their ids as clients see them.
 *
 * @param set the only rows to keep linked, or null to leave the links as they are
 * @param remove the rows to unlink
 * @param add the rows to link
 * @param update changes to linked rows
 * @param create new rows to link
 * @param <T> the related entity
 */
public record RelationChange<T>(
    @Nullable List<String> set,
    List<String> remove,
    List<String> add,
    List<Writes.Change<T>> update,
    List<Writes.Creation<T>> create) {

  /** A change that does nothing yet. */
  public static <T> RelationChange<T> none() {
    return new RelationChange<>(null, List.of(), List.of(), List.of(), List.of());
  }

  /** This change with the only rows to keep linked. */
  public RelationChange<T> withSet(List<String> ids) {
    return new RelationChange<>(List.copyOf(ids), remove, add, update, create);
  }

  /** This change with rows to unlink. */
  public RelationChange<T> withRemove(List<String> ids) {
    return new RelationChange<>(set, List.copyOf(ids), add, update, create);
  }

  /** This change with rows to link. */
  public RelationChange<T> withAdd(List<String> ids) {
    return new RelationChange<>(set, remove, List.copyOf(ids), update, create);
  }

  /** This change with changes to linked rows. */
  public RelationChange<T> withUpdate(List<? extends Writes.Change<T>> partials) {
    return new RelationChange<>(set, remove, add, List.copyOf(partials), create);
  }

  /** This change with new rows to link. */
  public RelationChange<T> withCreate(List<? extends Writes.Creation<T>> inputs) {
    return new RelationChange<>(set, remove, add, update, List.copyOf(inputs));
  }
}
