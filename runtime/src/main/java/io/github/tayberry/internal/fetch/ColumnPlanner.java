package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.tayberry.internal.filter.Navigation;
import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.operation.Shape;
import io.github.tayberry.internal.paging.EntityList;
import io.github.tayberry.internal.request.Access;
import io.github.tayberry.internal.request.Budget;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.internal.result.LeafValues;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.internal.statement.EntityLoader;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.internal.statement.Statement;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.Identity;
import io.github.tayberry.spi.plan.MethodPlan;
import io.github.tayberry.spi.plan.Reached;
import io.github.tayberry.spi.plan.StoredType;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the fields that one statement reads: adds their columns and joins, and what follows. */
final class ColumnPlanner {
  private final FieldExecution execution;
  private final Statement statement;
  private final Loads following;

  ColumnPlanner(FieldExecution execution, Statement statement, Loads following) {
    this.execution = execution;
    this.statement = statement;
    this.following = following;
  }

  /** Adds a selection of a list's type to a page's statement. */
  static TupleReader rowsOf(
      EntityList list, Selection selection, RowSet.Page page, Loads following) {
    return new ColumnPlanner(list.execution(), page.statement(), following)
        .entity(selection, list.type(), page.rows());
  }

  /** A reader for the entity at {@code source}, which gives null where a join found none. */
  TupleReader entity(Selection selection, EntityType<?, ?> type, Source.OfEntity source) {
    Position position = new Position(type.at(source), source, type::at);
    List<EntityType<?, ?>> family = type.family();
    // Subtypes share the fields that they inherit, and so the statements beneath those.
    Map<Bound, Filler> shared = family.size() == 1 ? null : new HashMap<>();
    List<TupleReader> readers = new ArrayList<>();
    for (EntityType<?, ?> member : family) {
      readers.add(object(selection.shape(member.objectName()), member, position, shared));
    }
    TupleReader reader = family.size() == 1 ? readers.get(0) : bySubtype(family, readers, source);
    if (!source.optional()) {
      return reader;
    }
    int key = statement.column(source.key().get(0));
    return tuple -> tuple[key] == null ? null : reader.read(tuple);
  }

  /** A reader for a member of an element collection or a map. */
  TupleReader member(Selection selection, FieldPlan field, Reached member) {
    return value(selection, field, member, null, source -> member);
  }

  /** A reader for the values that a method asks of its parent. */
  Function<Object[], List<@Nullable Object>> parentValues(MethodPlan<?> method, Object paths) {
    List<Expression<?>> values =
        method.parents().stream().<Expression<?>>map(value -> value.apply(paths)).toList();
    int[] columns = values.stream().mapToInt(this::select).toArray();
    return tuple -> {
      List<@Nullable Object> read = new ArrayList<>(columns.length);
      for (int index = 0; index < columns.length; index++) {
        Object value = tuple[columns[index]];
        read.add(
            value == null || value instanceof Failure
                ? value
                : QueryInternals.type(values.get(index)).cast(value));
      }
      return read;
    };
  }

  private TupleReader bySubtype(
      List<EntityType<?, ?>> family, List<TupleReader> readers, Source.OfEntity source) {
    if (source.optional()) {
      // Hibernate cannot read type() of a join that found no row.
      List<Term> cases = new ArrayList<>();
      for (EntityType<?, ?> member : family.subList(0, family.size() - 1)) {
        Source.Rows asMember = new Source.Rows(member.entity(), member, null);
        cases.add(new Term.Exists(asMember, Term.sameRow(asMember, source)));
      }
      String whens =
          IntStream.range(0, cases.size())
              .mapToObj(index -> " when {" + index + "} then " + index)
              .collect(joining());
      int member =
          statement.column(
              new Term.Template("case" + whens + " else " + cases.size() + " end", cases));
      return tuple -> readers.get(((Number) tuple[member]).intValue()).read(tuple);
    }
    int column = statement.column(Term.of("type({0})", Term.self(source)));
    return tuple -> {
      int member = 0;
      while (!family.get(member).entity().type().isAssignableFrom((Class<?>) tuple[column])) {
        member++;
      }
      return readers.get(member).read(tuple);
    };
  }

  private TupleReader object(
      Shape shape, StoredType type, Position position, @Nullable Map<Bound, Filler> shared) {
    Filler[] fillers = new Filler[shape.fields().size()];
    for (int slot = 0; slot < fillers.length; slot++) {
      Selection selection = shape.fields().get(slot);
      if (selection.isTypename()) {
        fillers[slot] = (row, index, tuple) -> {};
        continue;
      }
      FieldPlan field = type.field(selection.name());
      fillers[slot] =
          shared == null
              ? field(selection, field, position)
              : shared.computeIfAbsent(
                  new Bound(selection, field), bound -> field(selection, field, position));
    }
    Budget budget = execution.budget();
    return tuple -> {
      budget.spend(shape);
      ResponseObject row = new ResponseObject(shape);
      for (int slot = 0; slot < fillers.length; slot++) {
        fillers[slot].fill(row, slot, tuple);
      }
      return row;
    };
  }

  private Filler field(Selection selection, FieldPlan field, Position position) {
    Access.Denial denial = Access.toField(field, execution);
    if (denial != null) {
      return (row, slot, tuple) -> row.set(slot, denial.value(selection));
    }
    Filler allowed = allowedField(selection, field, position);
    MethodPlan<?> check = field.parentCheck();
    if (check == null) {
      return allowed;
    }
    // The check's values ride in this statement, so it costs none of its own.
    Function<Object[], List<@Nullable Object>> values =
        parentValues(check, ((StoredType) field.owner()).ownPaths(position.place()));
    Call call = new Call(execution);
    return (row, slot, tuple) -> {
      List<@Nullable Object> parents = values.apply(tuple);
      if (failsOn(parents, row, slot)) {
        return;
      }
      Access.Denial refused = Access.toParent(field, call.on(null, parents));
      if (refused == null) {
        allowed.fill(row, slot, tuple);
      } else {
        row.set(slot, refused.value(selection));
      }
    };
  }

  private Filler allowedField(Selection selection, FieldPlan field, Position position) {
    if (field.fetch() instanceof Fetch.Method method) {
      return method(selection, method.method(), position);
    }
    if (field.fetch() instanceof Fetch.Id) {
      return filling(id((EntityType<?, ?>) field.owner(), position.owner()));
    }
    Call call = execution.call(selection);
    Reached reached = Navigation.follow(field, position.place(), call);
    Function<Source.OfEntity, Reached> locate =
        source ->
            Navigation.follow(field, (Reached.Composite) position.locate().apply(source), call);
    if (reached instanceof Reached.Many) {
      return list(selection, field, position.owner(), locate);
    }
    return filling(value(selection, field, reached, position.anchor(), locate));
  }

  private TupleReader value(
      Selection selection,
      FieldPlan field,
      Reached reached,
      Source.@Nullable OfEntity anchor,
      Function<Source.OfEntity, Reached> locate) {
    if (reached instanceof Reached.Value value) {
      int column = select(value.expression());
      ValueType<?> type = QueryInternals.type(value.expression());
      return tuple -> LeafValues.write(type, tuple[column]);
    }
    StoredType target = Navigation.target(field);
    if (target instanceof EntityType<?, ?> entity) {
      return entity(selection, entity, ((Reached.Entity) reached).source());
    }
    Reached.Composite place = (Reached.Composite) reached;
    TupleReader reader =
        object(selection.onlyShape(), target, new Position(place, anchor, locate), null);
    Term exists = place.exists();
    if (exists.equals(Term.TRUE)) {
      return reader;
    }
    int flag = statement.column(Term.flag(exists));
    return tuple -> ((Number) tuple[flag]).intValue() == 0 ? null : reader.read(tuple);
  }

  private TupleReader id(EntityType<?, ?> type, Source.OfEntity source) {
    Identity identity = type.identity();
    List<SortKey> parts = identity.parts(source);
    int[] columns = statement.columns(parts.stream().map(SortKey::term).toList());
    return tuple -> {
      Object[] values = new Object[columns.length];
      for (int part = 0; part < values.length; part++) {
        values[part] = tuple[columns[part]];
        if (values[part] == null) {
          return null;
        }
      }
      return identity.encode(parts, values);
    };
  }

  private Filler list(
      Selection selection,
      FieldPlan field,
      Source.OfEntity owner,
      Function<Source.OfEntity, Reached> locate) {
    Source.Rows parents = new Source.Rows(declaringEntity(field, owner), null, null);
    ListReader reader =
        Lists.reader(execution, selection, field, parents, (Reached.Many) locate.apply(parents));
    ListLoad load = following.add(new ListLoad(selection, field, reader));
    int[] key = statement.columns(owner.key());
    return (row, slot, tuple) -> load.add(Key.in(tuple, key), value -> row.set(slot, value));
  }

  private Filler method(Selection selection, MethodPlan<?> method, Position position) {
    FieldPlan field = method.field();
    Function<Object[], List<@Nullable Object>> parents =
        parentValues(method, ((StoredType) field.owner()).ownPaths(position.place()));
    List<List<MethodPlan.Step>> reads = method.entityReads();
    EntityLoader entities =
        reads == null
            ? null
            : new EntityLoader(execution, declaringEntity(field, position.owner()), reads);
    MethodLoad load = following.add(new MethodLoad(execution, selection, method, entities));
    int[] key = entities == null ? new int[0] : statement.columns(position.owner().key());
    return (row, slot, tuple) -> {
      List<@Nullable Object> values = parents.apply(tuple);
      if (failsOn(values, row, slot)) {
        return;
      }
      if (method.isRepresented()) {
        // Looked up later, because the row is matched to its representation once it is whole.
        values.add((Supplier<Map<?, ?>>) () -> execution.routerRequests().representationOf(row));
      }
      load.add(Key.in(tuple, key), values, value -> row.set(slot, value));
    };
  }

  /** A field fails with any value of its parent that it needs and that could not be read. */
  private static boolean failsOn(
      List<@Nullable Object> parentValues, ResponseObject row, int slot) {
    for (Object value : parentValues) {
      if (value instanceof Failure) {
        row.set(slot, value);
        return true;
      }
    }
    return false;
  }

  private int select(Expression<?> expression) {
    if (QueryInternals.type(expression).isLargeObject()) {
      execution.transaction().require();
    }
    if (QueryInternals.type(expression).javaType() == Object[].class) {
      statement.holdsArray();
    }
    return statement.value(QueryInternals.term(expression), QueryInternals.type(expression));
  }

  /** The entity to read a field from by key: a subclass if only that has it, else the source's. */
  private static EntityInfo declaringEntity(FieldPlan field, Source.OfEntity owner) {
    return field.owner() instanceof EntityType<?, ?> type
            && !type.entity().type().isAssignableFrom(owner.entity().type())
        ? type.entity()
        : owner.entity();
  }

  private static Filler filling(TupleReader reader) {
    return (row, slot, tuple) -> row.set(slot, reader.read(tuple));
  }

  @FunctionalInterface
  private interface Filler {
    void fill(ResponseObject row, int slot, Object[] tuple);
  }

  private record Bound(Selection selection, FieldPlan field) {}

  /**
   * An object's place in this statement.
   *
   * @param anchor the entity that it is or is embedded in; none inside an element collection
   * @param locate finds the same place from that entity in another statement
   */
  private record Position(
      Reached.Composite place,
      Source.@Nullable OfEntity anchor,
      Function<Source.OfEntity, Reached> locate) {
    Source.OfEntity owner() {
      return requireNonNull(anchor, "JPA allows no collection inside an element collection.");
    }
  }
}
