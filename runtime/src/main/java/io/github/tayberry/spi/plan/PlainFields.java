package io.github.tayberry.spi.plan;

import io.github.tayberry.query.Select;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Collects the fields of a plain type or a root type. */
public final class PlainFields {
  final Map<String, FieldPlan> fields = new HashMap<>();
  final List<TypePlan> members = new ArrayList<>();
  private final PlainType owner;

  PlainFields(PlainType owner) {
    this.owner = owner;
  }

  /** A field that Java code computes. */
  public MethodPlan<Void> method(String name, Resolver body, Output output) {
    MethodPlan<Void> method = new MethodPlan<>(body, output);
    fields.put(name, method.asField(owner, name));
    return method;
  }

  /** A field that runs a query, with the client's filters, order and page added. */
  public <T> FieldPlan query(
      String name, Function<Call, Select<T>> select, EntityType<T, ?> target) {
    return add(name, new Fetch.Query(select::apply, target));
  }

  /** Relay's {@code node(id)}. */
  public FieldPlan node(String name) {
    return add(name, new Fetch.Nodes(false));
  }

  /** Relay's {@code nodes(ids)}. */
  public FieldPlan nodes(String name) {
    return add(name, new Fetch.Nodes(true));
  }

  /**
   * Makes the type a union or an interface. A value has the first type that it is an instance of.
   */
  public void members(TypePlan... types) {
    members.addAll(List.of(types));
  }

  private FieldPlan add(String name, Fetch fetch) {
    FieldPlan field = new FieldPlan(owner, name, fetch);
    fields.put(name, field);
    return field;
  }
}
