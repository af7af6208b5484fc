package io.github.tayberry.internal.hibernate;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Notes the relations around some entities that are not loaded, to tell later which have been. */
public final class UnloadedRelations {
  private static final int LONGEST_PATH = 4;

  private final Model model;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Relation> unloaded = new ArrayList<>();

  /**
   * Looks at the entities and at all that is loaded around them.
   *
   * @param models those that have been read so far, which this adds to
   */
  public UnloadedRelations(
      List<Object> entities, EntityManager entityManager, Map<EntityManagerFactory, Model> models) {
    this.model = Model.behind(entityManager, models);
    Deque<Relation> relations = new ArrayDeque<>();
    entities.forEach(entity -> addRelations(entity, null, relations));
    walk(relations, relation -> {}, unloaded::add);
  }

  /** The paths that have been loaded since, without those that another one continues. */
  public List<String> loadedSince() {
    Set<String> paths = new TreeSet<>();
    for (Relation noted : unloaded) {
      // One that is only another way to a row that has been reported is left out.
      if (noted.isLoaded() && (noted.property().isCollection() || leadsToNewRows(noted))) {
        walk(
            new ArrayDeque<>(List.of(noted)),
            relation -> {
              if (relation.equals(noted) || leadsToNewRows(relation)) {
                paths.add(relation.path());
              }
            },
            relation -> {});
      }
    }
    return paths.stream()
        .filter(path -> paths.stream().noneMatch(other -> other.startsWith(path + ".")))
        .toList();
  }

  private void walk(Deque<Relation> relations, Consumer<Relation> loaded, Consumer<Relation> lazy) {
    while (!relations.isEmpty()) {
      Relation relation = relations.remove();
      if (!relation.isLoaded()) {
        lazy.accept(relation);
        continue;
      }
      loaded.accept(relation);
      if (relation.length() < LONGEST_PATH) {
        relation.targets().forEach(target -> addRelations(target, relation, relations));
      }
    }
  }

  private boolean leadsToNewRows(Relation relation) {
    return relation.targets().stream().anyMatch(target -> !seen.contains(Proxies.real(target)));
  }

  private void addRelations(Object held, @Nullable Relation cameBy, Deque<Relation> relations) {
    Object entity = Proxies.real(held);
    EntityMapping mapping = model.find(entity.getClass());
    if (mapping != null && seen.add(entity)) {
      for (Property property : mapping.properties()) {
        if (property.isReference() || property.isCollection()) {
          relations.add(new Relation(entity, property, cameBy));
        }
      }
    }
  }

  /** Not a record, whose equality would call the entity's. */
  private static final class Relation {
    private final Object owner;
    private final Property property;
    private final @Nullable Relation cameBy;

    Relation(Object owner, Property property, @Nullable Relation cameBy) {
      this.owner = owner;
      this.property = property;
      this.cameBy = cameBy;
    }

    Property property() {
      return property;
    }

    boolean isLoaded() {
      Object value = property.get(owner);
      return value == null || (!Property.isUnfetched(value) && !Proxies.isUnloaded(value));
    }

    List<Object> targets() {
      Object value = property.get(owner);
      if (value == null || !Association.isRelation(property)) {
        return List.of();
      }
      return property.isReference() ? List.of(value) : Association.real(Association.members(value));
    }

    int length() {
      return cameBy == null ? 1 : cameBy.length() + 1;
    }

    String path() {
      return cameBy == null ? property.path() : cameBy.path() + "." + property.path();
    }
  }
}
