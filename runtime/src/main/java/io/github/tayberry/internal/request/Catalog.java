package io.github.tayberry.internal.request;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.View;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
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

  /** The condition under which the caller sees a row, from the rules of its whole hierarchy. */
  Term rule(Source.Rows rows, Call call) {
    Class<?> entity = rows.entity().type();
    List<EntityType<?, ?>> guarding =
        guards.computeIfAbsent(new Subject(entity, rows.view()), this::findGuards);
    List<Term> conditions = new ArrayList<>();
    for (EntityType<?, ?> type : guarding) {
      if (type.entity().type().isAssignableFrom(entity)) {
        conditions.add(rulesOf(type, rows, call));
      } else {
        Source.Rows asSubclass = new Source.Rows(type.entity(), null, null);
        Term hidden = Term.not(rulesOf(type, asSubclass, call));
        if (!hidden.equals(Term.FALSE)) {
          conditions.add(
              Term.not(
                  new Term.Exists(asSubclass, Term.all(Term.sameRow(asSubclass, rows), hidden))));
        }
      }
    }
    return Term.all(conditions);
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
    return found.stream().filter(type -> !type.rules().isEmpty()).toList();
  }

  private static Term rulesOf(EntityType<?, ?> type, Source.Rows rows, Call call) {
    List<Term> conditions = new ArrayList<>();
    for (BiFunction<Object, Call, Condition> rule : type.rules()) {
      conditions.add(QueryInternals.term(rule.apply(type.pathsAt(rows), call)));
    }
    return Term.all(conditions);
  }

  private record Subject(Class<?> entity, @Nullable View view) {}
}
