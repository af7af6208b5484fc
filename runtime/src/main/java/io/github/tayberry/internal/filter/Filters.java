package io.github.tayberry.internal.filter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.View;
import io.github.tayberry.query.Elements;
import io.github.tayberry.query.EntityPaths;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.Lookup;
import io.github.tayberry.query.Paths;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.query.Select;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.CustomFilter;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.Identity;
import io.github.tayberry.spi.plan.StoredType;
import io.github.tayberry.spi.value.JavaValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compiles filter objects. One object means {@code (fields and AND and ALL and ANY and not NOT) or
 * OR}. Inside, null stands for a part that restricts nothing, and such a part vanishes.
 */
public final class Filters {
  private final Environment environment;
  private final Call call;

  public Filters(Environment environment) {
    this.environment = environment;
    this.call = new Call(environment);
  }

  /** The condition that a filter, which may be empty, puts on a list. */
  public Term onList(EntityType<?, ?> type, Source.OfEntity source, Map<?, ?> filter) {
    return hooked(
        type,
        source,
        filter,
        requireNonNullElse(compile(type, type.pathsAt(source), filter), Term.TRUE));
  }

  /** Whether a filter asks for anything at all. */
  public boolean restricts(EntityType<?, ?> type, Map<?, ?> filter) {
    Term term = compile(type, type.pathsAt(new Source.Rows(type.entity(), type, null)), filter);
    return term != null && !term.equals(Term.TRUE);
  }

  /** A client's input for one field, as a lookup that can be put to another expression. */
  public static <E extends Expression<?>> Optional<Lookup<E>> asLookup(
      StoredType type, String name, Object input) {
    CustomFilter custom = type.customFilter(name);
    FieldPlan field = custom == null ? type.field(name) : null;
    boolean equality =
        field != null
            ? field.isFilteredByEquality()
            : custom instanceof CustomFilter.OverExpression over && over.equality();
    Map<?, ?> lookups = equality ? Map.of("exact", input) : (Map<?, ?>) input;
    if (FieldLookups.isEmpty(lookups)) {
      return Optional.empty();
    }
    Identity identity =
        field != null && field.fetch() instanceof Fetch.Id
            ? ((EntityType<?, ?>) type).identity()
            : null;
    return Optional.of(
        value -> {
          Term term =
              identity == null
                  ? FieldLookups.on(value, lookups)
                  : FieldLookups.onId(identity, List.of(QueryInternals.term(value)), lookups);
          return QueryInternals.condition(requireNonNull(term));
        });
  }

  private Term hooked(
      EntityType<?, ?> type, Source.OfEntity source, Map<?, ?> filter, Term generated) {
    var hook = type.filterHook();
    return hook == null
        ? generated
        : QueryInternals.term(
            hook.member()
                .apply(
                    hook.owner().pathsAt(source),
                    QueryInternals.condition(generated),
                    filter,
                    call));
  }

  private @Nullable Term compile(StoredType type, Object paths, Map<?, ?> filter) {
    List<Term> parts = new ArrayList<>();
    Term alternative = null;
    for (Map.Entry<?, ?> entry : filter.entrySet()) {
      String name = (String) entry.getKey();
      Term part = part(type, paths, name, entry.getValue());
      if (name.equals("OR")) {
        alternative = part;
      } else if (part != null) {
        parts.add(part);
      }
    }
    if (parts.isEmpty()) {
      return alternative;
    }
    return alternative == null ? Term.all(parts) : Term.any(Term.all(parts), alternative);
  }

  private @Nullable Term part(StoredType type, Object paths, String name, @Nullable Object input) {
    CustomFilter custom = type.customFilter(name);
    if (custom != null) {
      return custom(custom, custom.owner().ownPaths(paths), input);
    }
    if (input == null) {
      return null;
    }
    return switch (name) {
      case "DISTINCT" -> null;
      case "AND", "OR" -> compile(type, paths, (Map<?, ?>) input);
      case "NOT" -> {
        Term inner = compile(type, paths, (Map<?, ?>) input);
        yield inner == null ? null : Term.not(inner);
      }
      case "ALL", "ANY" -> several(type, paths, (List<?>) input, name.equals("ALL"));
      default -> {
        FieldPlan relation = type.presenceOf(name);
        yield relation != null
            ? presence(relation, paths, input.equals(true))
            : field(type.field(name), paths, input);
      }
    };
  }

  private @Nullable Term several(StoredType type, Object paths, List<?> filters, boolean all) {
    List<Term> parts = new ArrayList<>();
    for (Object filter : filters) {
      Term part = compile(type, paths, (Map<?, ?>) filter);
      if (part != null) {
        parts.add(part);
      }
    }
    if (parts.isEmpty()) {
      return !all && filters.isEmpty() ? Term.FALSE : null;
    }
    return all ? Term.all(parts) : Term.any(parts);
  }

  private @Nullable Term custom(CustomFilter custom, Object paths, @Nullable Object input) {
    if (custom instanceof CustomFilter.OverExpression over) {
      return input == null
          ? null
          : lookups(over.expression().apply(paths, call), input, over.equality());
    }
    CustomFilter.OverValue over = (CustomFilter.OverValue) custom;
    if (input == null) {
      return over.acceptsNull() ? QueryInternals.term(over.body().apply(paths, null, call)) : null;
    }
    Object value = JavaValue.read(input, over.input());
    return QueryInternals.term(over.body().apply(paths, value, call));
  }

  private Term presence(FieldPlan field, Object paths, boolean wanted) {
    Object reached = Navigation.follow(field, paths, call);
    Term present;
    if (reached instanceof Select<?> select) {
      present = requireNonNull(someRow(select, field, rows -> Term.TRUE));
    } else if (reached instanceof Elements<?> elements) {
      present = new Term.Exists(Navigation.open(elements, field), Term.TRUE);
    } else {
      present = QueryInternals.term(((Paths) reached).exists());
    }
    return wanted ? present : Term.not(present);
  }

  private @Nullable Term field(FieldPlan field, Object paths, Object input) {
    if (field.fetch() instanceof Fetch.Id id) {
      return id(field, id, (EntityPaths<?>) paths, input);
    }
    Object reached = Navigation.follow(field, paths, call);
    if (reached instanceof Select<?> select) {
      EntityType<?, ?> target = (EntityType<?, ?>) Navigation.target(field);
      return someRow(select, field, rows -> related(target, rows, (Map<?, ?>) input));
    }
    if (reached instanceof Elements<?> elements) {
      Source source = Navigation.open(elements, field);
      Term matches = value(field, QueryInternals.member(elements, source), input);
      return matches == null ? null : new Term.Exists(source, matches);
    }
    return value(field, reached, input);
  }

  private @Nullable Term value(FieldPlan field, Object reached, Object input) {
    if (reached instanceof Expression<?> expression) {
      return lookups(expression, input, field.isFilteredByEquality());
    }
    StoredType target = Navigation.target(field);
    Term matches =
        target instanceof EntityType<?, ?> entity
            ? related(entity, QueryInternals.source((EntityPaths<?>) reached), (Map<?, ?>) input)
            : compile(target, reached, (Map<?, ?>) input);
    if (matches == null || !(reached instanceof Paths there)) {
      return matches;
    }
    return Term.all(QueryInternals.term(there.exists()), matches);
  }

  private @Nullable Term related(
      EntityType<?, ?> target, Source.OfEntity source, Map<?, ?> filter) {
    Term matches = compile(target, target.pathsAt(source), filter);
    return matches == null ? null : hooked(target, source, filter, matches);
  }

  private @Nullable Term someRow(
      Select<?> select, FieldPlan field, Function<Source.Rows, @Nullable Term> condition) {
    RowQuery query = QueryInternals.query(select);
    Source.Rows rows = query.open((View) Navigation.target(field));
    Term matches = condition.apply(rows);
    return matches == null
        ? null
        : new Term.Exists(rows, Term.all(query.condition().apply(rows, environment), matches));
  }

  private static @Nullable Term id(
      FieldPlan field, Fetch.Id id, EntityPaths<?> paths, Object input) {
    EntityType<?, ?> owner = (EntityType<?, ?>) field.owner();
    if (input instanceof Lookup<?>) {
      return lookups(requireNonNull(id.expression()).apply(owner.ownPaths(paths)), input, false);
    }
    Identity identity = owner.identity();
    Map<?, ?> lookups = field.isFilteredByEquality() ? Map.of("exact", input) : (Map<?, ?>) input;
    return FieldLookups.onId(identity, identity.columns(QueryInternals.source(paths)), lookups);
  }

  @SuppressWarnings("unchecked") // The generated builder took a lookup for this field's expression.
  private static @Nullable Term lookups(Expression<?> value, Object input, boolean equality) {
    if (input instanceof Lookup<?> lookup) {
      return QueryInternals.term(((Lookup<Expression<?>>) lookup).test(value));
    }
    return FieldLookups.on(value, equality ? Map.of("exact", input) : (Map<?, ?>) input);
  }
}
