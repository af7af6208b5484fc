package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a flush from updating rows that only look changed to Hibernate. A converted value with no
 * {@code equals} never equals its copy, and a {@code @PostLoad} method may tidy what was loaded. A
 * row that a write merely links to is not locked, so such an update could undo another request's.
 */
public final class UnchangedRows {
  private final UnitOfWork work;

  /** The values of the entities that their load left otherwise than Hibernate recorded. */
  private final IdentityHashMap<Object, Map<Property, @Nullable Object>> asLoaded =
      new IdentityHashMap<>();

  UnchangedRows(UnitOfWork work) {
    this.work = work;
  }

  /** Runs work that loads entities and changes none. */
  public void whileLoading(Runnable loads) {
    Set<Object> earlier = Collections.newSetFromMap(new IdentityHashMap<>());
    earlier.addAll(work.entities());
    loads.run();
    for (Object entity : work.entities()) {
      @Nullable Object[] recorded = recordOf(entity);
      if (!earlier.contains(entity)
          && recorded != null
          && !isStoredAlike(entity, property -> property.in(recorded))) {
        Map<Property, @Nullable Object> values = new HashMap<>();
        columnsOf(entity)
            .forEach(property -> values.put(property, property.copy(property.get(entity))));
        asLoaded.put(entity, values);
      }
    }
  }

  /**
   * Makes the unchanged rows look so, and gives what undoes that. Until then, Hibernate does not
   * see a change that is made inside one of their values.
   *
   * @param named the entities whose values a client gave, which are stored as they are
   */
  public Runnable hide(Set<Object> named) {
    List<Runnable> undo = new ArrayList<>();
    for (Object entity : work.entities()) {
      @Nullable Object[] recorded = recordOf(entity);
      if (recorded == null
          || columnsOf(entity)
              .allMatch(property -> property.isSame(property.in(recorded), property.get(entity)))) {
        continue;
      }
      Map<Property, @Nullable Object> loaded = asLoaded.get(entity);
      if (named.contains(entity)
          || !isStoredAlike(
              entity, loaded == null ? property -> property.in(recorded) : loaded::get)) {
        asLoaded.remove(entity);
        continue;
      }
      for (Property property : work.mappingOf(entity).properties()) {
        int position = property.position();
        if (position >= 0 && !property.isCollection()) {
          Object copy = recorded[position];
          recorded[position] = property.get(entity);
          undo.add(() -> recorded[position] = copy);
        }
      }
    }
    return () -> undo.forEach(Runnable::run);
  }

  private boolean isStoredAlike(Object entity, Function<Property, @Nullable Object> other) {
    return columnsOf(entity)
        .allMatch(
            property ->
                property.isStoredAlike(other.apply(property), property.get(entity), work.session));
  }

  private Stream<Property> columnsOf(Object entity) {
    return work.mappingOf(entity).properties().stream()
        .filter(
            property -> !property.isKey() && !property.isEmbedded() && !property.isCollection());
  }

  /** What a flush compares an entity with. A read-only entity has nothing. */
  private @Nullable Object @Nullable [] recordOf(Object entity) {
    return work.session.getPersistenceContextInternal().getEntry(entity).getLoadedState();
  }
}
