package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapsId;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.MapAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import jakarta.persistence.metamodel.Type;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores rows through Hibernate. Each has new rows to refer to, so no unique key is in the way. */
final class Seeder {
  private final EntityManagerFactory factory;
  private final Samples samples;
  private final Outcome outcome;

  Seeder(EntityManagerFactory factory, Samples samples, Outcome outcome) {
    this.factory = factory;
    this.samples = samples;
    this.outcome = outcome;
  }

  /** Gives each entity a row with nulls, and two with every value, relation and collection. */
  void seed() {
    for (EntityType<?> entity : entities()) {
      if (Modifier.isAbstract(entity.getJavaType().getModifiers())) {
        continue;
      }
      attempt(session -> make(session, entity, false, List.of()));
      for (int row = 0; row < 2; row++) {
        add(entity)
            .ifPresent(
                key ->
                    Members.of(entity).forEach(attribute -> link(entity, key, List.of(attribute))));
      }
    }
  }

  /** Stores a row with every plain value and the relations that it needs, and returns its key. */
  Optional<Object> add(EntityType<?> entity) {
    List<Object> made = new ArrayList<>();
    Optional<String> failure = attempt(session -> made.add(make(session, entity, true, List.of())));
    failure.ifPresent(
        why ->
            outcome
                .remarks()
                .add("Hibernate stores no " + entity.getName() + " on its own: " + why));
    return failure.isPresent()
        ? Optional.empty()
        : Optional.of(factory.getPersistenceUnitUtil().getIdentifier(made.get(0)));
  }

  private List<EntityType<?>> entities() {
    return factory.getMetamodel().getEntities().stream()
        .sorted(Comparator.comparing(EntityType::getName))
        .toList();
  }

  private void link(EntityType<?> entity, Object key, List<Attribute<?, ?>> path) {
    Attribute<?, ?> attribute = path.get(path.size() - 1);
    if (!attribute.isCollection()
        && Members.targetOf(attribute) instanceof EmbeddableType<?> inner) {
      Members.of(inner)
          .forEach(
              part -> link(entity, key, Stream.concat(path.stream(), Stream.of(part)).toList()));
    } else if ((attribute.isCollection() || attribute.isAssociation())
        && !Members.isInverse(attribute)) {
      attempt(
              session -> {
                Object owner = session.find(entity.getJavaType(), key);
                for (Attribute<?, ?> step : path.subList(0, path.size() - 1)) {
                  owner = owner == null ? null : Members.get(owner, step);
                }
                if (owner != null) {
                  fill(session, owner, attribute);
                }
              })
          .ifPresent(
              why ->
                  outcome
                      .remarks()
                      .add(
                          "Hibernate stores no "
                              + entity.getName()
                              + "."
                              + attribute.getName()
                              + ": "
                              + why));
    }
  }

  @SuppressWarnings("unchecked") // The members are of the mapping's own types.
  private void fill(EntityManager session, Object owner, Attribute<?, ?> attribute) {
    Object present = Members.get(owner, attribute);
    if (!attribute.isCollection()) {
      if (present == null) {
        Members.set(
            owner,
            attribute,
            requireNonNull(
                value(session, Members.targetOf(attribute), attribute, true, List.of())));
      }
      return;
    }
    for (int index = 0; index < 2 && present != null; index++) {
      Object member = value(session, Members.targetOf(attribute), attribute, true, List.of());
      if (attribute instanceof MapAttribute<?, ?, ?> map) {
        ((Map<Object, Object>) present)
            .put(value(session, map.getKeyType(), null, true, List.of()), member);
      } else if (member != null) {
        ((Collection<Object>) present).add(member);
      }
    }
  }

  private Object make(
      EntityManager session, ManagedType<?> wanted, boolean full, List<ManagedType<?>> making) {
    ManagedType<?> type = wanted instanceof EntityType<?> entity ? concrete(entity) : wanted;
    List<ManagedType<?>> inner = Stream.concat(making.stream(), Stream.of(type)).toList();
    Map<String, Object> values = new HashMap<>();
    for (Attribute<?, ?> attribute : Members.of(type)) {
      if (attribute instanceof SingularAttribute<?, ?> single
          && isWanted(single, full, type)
          && !inner.contains(single.getType())) {
        values.put(
            attribute.getName(),
            value(
                session,
                single.getType(),
                attribute,
                full || single.isId() || single.isAssociation(),
                inner));
      }
    }
    Object row = Members.make(type.getJavaType(), values);
    for (Attribute<?, ?> attribute : Members.of(type)) {
      Object value = values.get(attribute.getName());
      if (value == null
          && attribute.isAssociation()
          && !attribute.isCollection()
          && !Members.isInverse(attribute)
          && !inner.contains(Members.targetOf(attribute))
          && Members.get(row, attribute) != null) {
        // An initializer has left an entity there that is not stored.
        value = value(session, Members.targetOf(attribute), attribute, true, inner);
      }
      if (value != null && !type.getJavaType().isRecord()) {
        Members.set(row, attribute, value);
      }
    }
    if (type instanceof EntityType) {
      session.persist(row);
    }
    return row;
  }

  private @Nullable Object value(
      EntityManager session,
      Type<?> type,
      @Nullable Attribute<?, ?> attribute,
      boolean full,
      List<ManagedType<?>> making) {
    return type instanceof ManagedType<?> managed
        ? make(session, managed, full, making)
        : samples.next(type.getJavaType(), attribute);
  }

  private static boolean isWanted(
      SingularAttribute<?, ?> attribute, boolean full, ManagedType<?> owner) {
    AnnotatedElement mapping = Members.mappingOf(attribute);
    boolean isKey =
        mapping.isAnnotationPresent(Id.class) || mapping.isAnnotationPresent(MapsId.class);
    boolean generated =
        Stream.of(mapping.getAnnotations())
            .anyMatch(
                each ->
                    each.annotationType()
                        .getSimpleName()
                        .matches("GeneratedValue|UuidGenerator|Version|Formula"));
    boolean derived =
        mapping.isAnnotationPresent(Id.class)
            && Members.of(owner).stream()
                .anyMatch(each -> Members.mappingOf(each).isAnnotationPresent(MapsId.class));
    boolean required =
        isKey
            || Stream.of(mapping.getAnnotations())
                .anyMatch(
                    each ->
                        each.annotationType()
                            .getSimpleName()
                            .matches("No[nt]Null|Nonnull|NotBlank|NotEmpty"))
            || !attribute.isOptional()
            || Stream.of(mapping.getAnnotationsByType(JoinColumn.class))
                .anyMatch(column -> !column.nullable())
            || Stream.of(mapping.getAnnotationsByType(Column.class))
                .anyMatch(column -> !column.nullable());
    return !generated
        && !derived
        && !Members.isInverse(attribute)
        && (required || (full && !attribute.isAssociation()));
  }

  private EntityType<?> concrete(EntityType<?> entity) {
    Class<?> type = entity.getJavaType();
    return !Modifier.isAbstract(type.getModifiers())
        ? entity
        : entities().stream()
            .filter(
                each ->
                    type.isAssignableFrom(each.getJavaType())
                        && !Modifier.isAbstract(each.getJavaType().getModifiers()))
            .findFirst()
            .orElse(entity);
  }

  /** Runs a transaction, and returns why it failed if it did. */
  private Optional<String> attempt(Consumer<EntityManager> work) {
    try (EntityManager session = factory.createEntityManager()) {
      session.getTransaction().begin();
      try {
        work.accept(session);
        session.getTransaction().commit();
        return Optional.empty();
      } catch (RuntimeException failure) {
        if (session.getTransaction().isActive()) {
          session.getTransaction().rollback();
        }
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .reduce((outer, cause) -> cause)
            .flatMap(cause -> cause.toString().lines().findFirst());
      }
    }
  }
}
