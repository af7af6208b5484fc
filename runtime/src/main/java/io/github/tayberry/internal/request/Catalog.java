package io.github.tayberry.internal.request;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.View;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Guard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The entity types of one API, and the row rules that they put on each entity. */
public final class Catalog {

  private final Map<String, EntityType<?, ?>> byName = new HashMap<>();
  private final Map<Class<?>, List<EntityType<?, ?>>> byEntity = new LinkedHashMap<>();
  private final Map<Subject, List<EntityType<?, ?>>> guards = new ConcurrentHashMap<>();

  public Catalog(List<EntityType<?, ?>> types) {
    for (EntityType<?, ?> type : types) {
      byName.put(type.name(), type);
      byEntity.computeIfAbsent(type.entity().type(), entity -> new ArrayList<>()).add(type);
    }
  }

  public @Nullable EntityType<?, ?> named(String name) {
    return byName.get(name);
  }

  /** The types over an entity class: the primary one if there is one, else all of them. */
  public List<EntityType<?, ?>> defaultsFor(Class<?> entity) {
    List<EntityType<?, ?>> all = byEntity.getOrDefault(entity, List.of());
    List<EntityType<?, ?>> primary = all.stream().filter(EntityType::isPrimary).toList();
    return primary.isEmpty() ? all : primary;
  }

  /** Whether any type in a hierarchy has a further rule for writes. */
  public boolean hasWriteRules(EntityType<?, ?> type) {
    return guarding(type.entity().type(), type).stream()
        .anyMatch(each -> !each.writeRules().isEmpty());
  }

  /** The condition under which the caller sees a row, from the rules of its whole hierarchy. */
  Term rule(Source.Rows rows, Call call) {
    Class<?> entity = rows.entity().type();
    boolean writing = rows.view() instanceof EntityType.ForWrites;
    List<EntityType<?, ?>> guarding =
        guarding(
            entity,
            rows.view() instanceof EntityType.ForWrites writes ? writes.type() : rows.view());
    if (guarding.isEmpty()) {
      return Term.TRUE;
    }
    List<Term> conditions = new ArrayList<>();
    for (EntityType<?, ?> type : guarding) {
      if (type.entity().type().isAssignableFrom(entity)) {
        conditions.add(rulesOf(type, rows, call, writing));
      } else {
        Source.Rows asSubclass = new Source.Rows(type.entity(), null, null);
        Term hidden = Term.not(rulesOf(type, asSubclass, call, writing));
        if (!hidden.equals(Term.FALSE)) {
          conditions.add(
              Term.not(
                  new Term.Exists(asSubclass, Term.all(Term.sameRow(asSubclass, rows), hidden))));
        }
      }
    }
    return Term.all(conditions);
  }

  private List<EntityType<?, ?>> guarding(Class<?> entity, @Nullable View view) {
    return guards.computeIfAbsent(new Subject(entity, view), this::findGuards);
  }

  private List<EntityType<?, ?>> findGuards(Subject subject) {
    Set<EntityType<?, ?>> found = new LinkedHashSet<>();
    Set<Class<?>> covered = new HashSet<>();
    if (subject.view() instanceof EntityType<?, ?> view) {
      found.addAll(view.family());
      for (EntityType<?, ?> base = view.base(); base != null; base = base.base()) {
        found.add(base);
      }
      found.forEach(type -> covered.add(type.entity().type()));
    }
    for (Class<?> other : byEntity.keySet()) {
      boolean related =
          other.isAssignableFrom(subject.entity()) || subject.entity().isAssignableFrom(other);
      if (related && !covered.contains(other)) {
        found.addAll(defaultsFor(other));
      }
    }
    return found.stream()
        .filter(
            type -> !type.rules().isEmpty() || !type.writeRules().isEmpty() || type.guard() != null)
        .toList();
  }

  private static Term rulesOf(EntityType<?, ?> type, Source.Rows rows, Call call, boolean writing) {
    // A type that the caller may not use has no rows, even for a count or a parent value.
    Guard guard = type.guard();
    if (guard != null && guard.denial(call, type.name()) != null) {
      return Term.FALSE;
    }
    List<Term> conditions = new ArrayList<>();
    try {
      for (BiFunction<Object, Call, Condition> rule : type.rules()) {
        conditions.add(QueryInternals.term(rule.apply(type.pathsAt(rows), call)));
      }
      if (writing) {
        type.writeRules()
            .forEach(
                rule -> conditions.add(QueryInternals.term(rule.apply(type.pathsAt(rows), call))));
      }
    } catch (RuntimeException thrown) {
      throw Guard.thrownBy(thrown, call, type.name());
    }
    return Term.all(conditions);
  }

  private record Subject(Class<?> entity, @Nullable View view) {}
}
