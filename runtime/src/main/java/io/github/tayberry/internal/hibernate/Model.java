package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * The entities of one persistence unit. A write has to respect those that the API leaves out too,
 * and whatever an {@code orm.xml} says, so this is read from Hibernate and not generated.
 */
public final class Model {
  final SessionFactoryImplementor factory;
  private final Map<String, EntityMapping> byName = new TreeMap<>();
  private final Map<EntityMapping, Integer> ranks = new HashMap<>();
  private final List<Association> collections = new ArrayList<>();
  private final Map<EntityMapping, List<Association>> holders = new ConcurrentHashMap<>();

  private Model(SessionFactoryImplementor factory) {
    this.factory = factory;
    factory.getMappingMetamodel().forEachEntityDescriptor(this::add);
    byName.values().stream()
        .flatMap(entity -> entity.associations().stream())
        .filter(Association::isMany)
        .distinct()
        .sorted(Comparator.comparing(Association::toString))
        .forEach(collections::add);
    Map<EntityMapping, Set<EntityMapping>> parents = parents();
    Set<EntityMapping> seen = new HashSet<>();
    byName.values().forEach(entity -> rank(entity.root(), parents, seen));
  }

  /** The model of an entity manager's unit, from those that have been read or added to them. */
  public static Model behind(EntityManager entityManager, Map<EntityManagerFactory, Model> models) {
    SessionFactoryImplementor factory = entityManager.unwrap(EventSource.class).getFactory();
    if (!models.containsKey(factory)) {
      models.keySet().removeIf(earlier -> !earlier.isOpen());
    }
    return models.computeIfAbsent(factory, opened -> new Model(factory));
  }

  Collection<EntityMapping> entities() {
    return byName.values();
  }

  @Nullable EntityMapping find(Class<?> entity) {
    EntityPersister persister = factory.getMappingMetamodel().findEntityDescriptor(entity);
    return persister == null ? null : of(persister);
  }

  public EntityMapping of(Class<?> entity) {
    return of(factory.getMappingMetamodel().getEntityDescriptor(entity));
  }

  EntityMapping of(EntityMappingType type) {
    return requireNonNull(byName.get(type.getEntityName()));
  }

  List<Association> holdersOf(EntityMapping member) {
    return holders.computeIfAbsent(
        member,
        first -> collections.stream().filter(each -> member.isRelatedTo(each.target())).toList());
  }

  /**
   * An entity's place in the order of locks. Parents come first, since it is only under a parent's
   * lock that its children are known for certain.
   */
  int rankOf(EntityMapping entity) {
    return requireNonNull(ranks.get(entity.root()));
  }

  private Map<EntityMapping, Set<EntityMapping>> parents() {
    Map<EntityMapping, Set<EntityMapping>> parents = new HashMap<>();
    byName.values().stream()
        .flatMap(entity -> entity.associations().stream())
        .filter(end -> end.isInverse() || end.hasKeyInMembers() || end.cascadesDeletes())
        .forEach(
            end ->
                parents
                    .computeIfAbsent(end.target().root(), child -> new LinkedHashSet<>())
                    .add(end.owner().root()));
    return parents;
  }

  private void rank(
      EntityMapping entity,
      Map<EntityMapping, Set<EntityMapping>> parents,
      Set<EntityMapping> seen) {
    if (seen.add(entity)) {
      parents.getOrDefault(entity, Set.of()).forEach(parent -> rank(parent, parents, seen));
      ranks.put(entity, ranks.size());
    }
  }

  private EntityMapping add(EntityPersister persister) {
    EntityMapping known = byName.get(persister.getEntityName());
    if (known == null) {
      EntityMappingType above = persister.getSuperMappingType();
      known =
          new EntityMapping(
              this, persister, above == null ? null : add(above.getEntityPersister()));
      byName.put(persister.getEntityName(), known);
    }
    return known;
  }
}
