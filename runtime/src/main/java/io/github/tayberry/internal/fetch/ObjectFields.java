package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.Access;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.Identity;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plans the fields of root types and of plain Java objects. */
public final class ObjectFields {
  private ObjectFields() {}

  public static Filler plan(
      FieldExecution execution, Selection selection, FieldPlan field, Loads following) {
    Access.Denial denial = Access.toField(field, execution);
    if (denial != null) {
      return (source, slot) -> slot.fill(denial.value(selection));
    }
    Filler allowed = allowed(execution, selection, field, following);
    if (field.parentCheck() == null) {
      return allowed;
    }
    return (source, slot) -> {
      Access.Denial refused = Access.toParent(field, new Call(execution).on(source, List.of()));
      if (refused == null) {
        allowed.fill(source, slot);
      } else {
        slot.fill(refused.value(selection));
      }
    };
  }

  private static Filler allowed(
      FieldExecution execution, Selection selection, FieldPlan field, Loads following) {
    if (field.fetch() instanceof Fetch.Method method) {
      MethodLoad load = following.add(new MethodLoad(execution, selection, method.method(), null));
      return (source, slot) -> load.add(source, List.of(), slot);
    }
    if (field.fetch() instanceof Fetch.Nodes nodes) {
      return nodes(execution, selection, field, nodes.many(), following);
    }
    if (field.fetch() instanceof Fetch.Entities) {
      return new Representations(execution, selection, field, following).plan();
    }
    if (field.fetch() instanceof Fetch.Service) {
      if (!execution.services().introspection()) {
        throw new ApiException(
            ErrorCode.FORBIDDEN, "Introspection is turned off, and _service with it.");
      }
      return (source, slot) ->
          slot.fill(
              ResponseObject.of(
                  selection.onlyShape(),
                  sdl -> execution.services().files().apply("schema.graphqls").orElseThrow()));
    }
    return following.add(new QueryLoad(execution, selection, field))::add;
  }

  private static Filler nodes(
      FieldExecution execution,
      Selection selection,
      FieldPlan field,
      boolean many,
      Loads following) {
    Map<String, @Nullable Object> arguments = execution.arguments(selection);
    List<?> ids =
        many
            ? (List<?>) requireNonNull(arguments.get(SchemaWords.IDS))
            : List.of(requireNonNull(arguments.get("id")));
    Map<EntityType<?, ?>, ListLoad> loads = new HashMap<>();
    List<Consumer<Slot>> wanted = new ArrayList<>();
    for (Object id : ids) {
      EntityType<?, ?> type = nodeType(execution, id.toString());
      Key key = Key.of(type.identity().decode(id.toString()));
      Access.Denial denial = Access.toType(type, execution);
      if (denial != null) {
        wanted.add(slot -> slot.fill(denial.silent() ? null : new Failure(denial.reason())));
        continue;
      }
      ListLoad load =
          loads.computeIfAbsent(
              type,
              first ->
                  following.add(
                      new ListLoad(
                          selection,
                          field,
                          new KeyReader(execution, selection, type, type.identity()::columns))));
      wanted.add(slot -> load.add(key, slot));
    }
    return many ? listOf(wanted) : (source, slot) -> wanted.get(0).accept(slot);
  }

  /** A list with one item for each of some queued reads, in their order. */
  static Filler listOf(List<Consumer<Slot>> wanted) {
    return (source, slot) -> {
      List<@Nullable Object> rows = new ArrayList<>(Collections.nCopies(wanted.size(), null));
      for (int index = 0; index < wanted.size(); index++) {
        int target = index;
        wanted.get(index).accept(row -> rows.set(target, row));
      }
      slot.fill(rows);
    };
  }

  private static EntityType<?, ?> nodeType(FieldExecution execution, String id) {
    String name = Identity.typeNameIn(id);
    EntityType<?, ?> type = name == null ? null : execution.services().catalog().named(name);
    if (type == null || !type.identity().isGlobal()) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT, ValueType.quote(id) + " is not the global id of any type.");
    }
    return type;
  }

  /** Queues one object's field. */
  @FunctionalInterface
  public interface Filler {
    void fill(@Nullable Object source, Slot slot);
  }
}
