package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.Access;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.result.Errors;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.MethodPlan;
import io.github.tayberry.spi.plan.References;
import io.github.tayberry.spi.value.Input;
import io.github.tayberry.spi.value.InputObject;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Plans federation's {@code _entities}: one load for each type and key that is asked for. */
final class Representations {
  private final FieldExecution execution;
  private final Selection selection;
  private final FieldPlan field;
  private final References references;
  private final Loads following;
  private final Map<References.Reference, Finder> finders = new HashMap<>();

  Representations(FieldExecution execution, Selection selection, FieldPlan field, Loads following) {
    this.execution = execution;
    this.selection = selection;
    this.field = field;
    this.references = ((Fetch.Entities) field.fetch()).references();
    this.following = following;
  }

  /** The answers in the order asked. What is wrong with a representation fails it alone. */
  ObjectFields.Filler plan() {
    List<?> asked = (List<?>) requireNonNull(execution.arguments(selection).get("representations"));
    List<Consumer<Slot>> wanted = new ArrayList<>();
    for (Object representation : asked) {
      try {
        wanted.add(plan(representation));
      } catch (ApiException refused) {
        wanted.add(slot -> slot.fill(new Failure(refused)));
      }
    }
    return ObjectFields.listOf(wanted);
  }

  private Consumer<Slot> plan(Object given) {
    if (!(given instanceof Map<?, ?> representation)
        || !(representation.get("__typename") instanceof String typeName)) {
      throw refuse("A representation is an object with a __typename.");
    }
    List<References.Reference> keys = references.of(typeName);
    if (keys.isEmpty()) {
      throw refuse(ValueType.quote(typeName) + " is not an entity that this subgraph resolves.");
    }
    for (References.Reference reference : keys) {
      if (reference.key().stream().allMatch(path -> InputObject.at(representation, path) != null)) {
        Consumer<Slot> find =
            finders.computeIfAbsent(reference, this::finderFor).plan(representation);
        return slot ->
            find.accept(
                found -> {
                  if (found instanceof ResponseObject row) {
                    execution.routerRequests().add(row, representation);
                  }
                  slot.fill(found);
                });
      }
    }
    throw refuse(
        "This representation of "
            + typeName
            + " has no whole key. It needs "
            + keys.stream()
                .map(reference -> String.join(" and ", reference.key()))
                .collect(joining(", or "))
            + ".");
  }

  private Finder finderFor(References.Reference reference) {
    Access.Denial denial = Access.toType(reference.type(), execution);
    if (denial != null) {
      return representation ->
          slot -> slot.fill(denial.silent() ? null : new Failure(denial.reason()));
    }
    MethodPlan<?> method = reference.method();
    if (method != null) {
      MethodLoad load = following.add(new MethodLoad(execution, selection, method, null));
      return representation -> {
        Object record = build(requireNonNull(reference.record()), representation);
        return slot -> load.add(record, List.of(), slot);
      };
    }
    EntityType<?, ?> type = (EntityType<?, ?>) reference.type();
    StoredKey key = new StoredKey(execution, type, reference.key());
    ListLoad load =
        following.add(
            new ListLoad(
                selection, field, new KeyReader(execution, selection, type, key::columns)));
    return representation -> {
      Key values = key.in(representation);
      return slot -> load.add(values, slot);
    };
  }

  private Object build(Input<?> record, Map<?, ?> representation) {
    try {
      return requireNonNull(record.read(representation));
    } catch (RuntimeException thrown) {
      throw Errors.shown(execution.services().exceptions().apply(thrown), "in a representation");
    }
  }

  private static ApiException refuse(String message) {
    return new ApiException(ErrorCode.BAD_USER_INPUT, message);
  }

  @FunctionalInterface
  private interface Finder {
    /** Parses a representation, and returns a callback that queues its load into a slot. */
    Consumer<Slot> plan(Map<?, ?> representation);
  }
}
