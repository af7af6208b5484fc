package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.Property;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of an entity's attributes at one moment. */
final class RowState {
  private final EntityMapping mapping;
  private final Map<Property, @Nullable Object> values = new LinkedHashMap<>();

  RowState(EntityMapping mapping, Object entity) {
    this.mapping = mapping;
    mapping.properties().forEach(property -> values.put(property, property.get(entity)));
  }

  private RowState(RowState other) {
    this.mapping = other.mapping;
    values.putAll(other.values);
  }

  EntityMapping mapping() {
    return mapping;
  }

  @Nullable Object get(Property property) {
    return values.get(property);
  }

  RowState with(Property property, @Nullable Object value) {
    RowState changed = new RowState(this);
    changed.values.put(property, value);
    return changed;
  }

  /** The basic values and references that are not the same in a later state. */
  List<Property> changedIn(RowState later) {
    return mapping.properties().stream()
        .filter(property -> !property.isEmbedded() && !property.isCollection())
        .filter(property -> !property.isSame(get(property), later.get(property)))
        .toList();
  }

  /** Runs work while the entity has this state in place of its own, collections aside. */
  @SuppressWarnings("ReferenceEquality") // An embeddable is put back as the very object.
  void during(Object entity, Runnable work) {
    Deque<Runnable> undo = new ArrayDeque<>();
    values.forEach(
        (property, value) -> {
          Object own = property.get(entity);
          boolean same = property.isEmbedded() ? own == value : property.isSame(own, value);
          if (!same && !property.isCollection() && !property.isKey() && !property.isGenerated()) {
            property.set(entity, value);
            undo.push(() -> property.set(entity, own));
          }
        });
    work.run();
    undo.forEach(Runnable::run);
  }
}
