package io.github.tayberry.spi.plan;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.WriteKind;
import io.github.tayberry.query.Select;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the fields of a plain type or a root type. */
public final class PlainFields {
  final Map<String, FieldPlan> fields = new HashMap<>();
  final List<TypePlan> members = new ArrayList<>();
  private final PlainType owner;
  @Nullable Guard guard;

  PlainFields(PlainType owner) {
    this.owner = owner;
  }

  /** A field that Java code computes. */
  public MethodPlan<Void> method(String name, Resolver body, Output output) {
    MethodPlan<Void> method = new MethodPlan<>(body, output);
    fields.put(name, method.asField(owner, name));
    return method;
  }

  /** Sets who may see the type. */
  public void guardedBy(Guard newGuard) {
    guard = newGuard;
  }

  /** Makes a check on each object decide whether a field that was added earlier is shown. */
  public void parentCheck(String field, Resolver check) {
    requireNonNull(fields.get(field))
        .checkParentWith(new MethodPlan<>(check, Output.of(ValueTypes.BOOLEAN)));
  }

  /** A field that writes, in a transaction of its own. */
  public MutationPlan mutation(String name, Resolver body, Output output) {
    MethodPlan<Void> method = new MethodPlan<>(body, output);
    MutationPlan mutation = new MutationPlan(method);
    method.resolve(add(name, new Fetch.Mutation(mutation)));
    return mutation;
  }

  /** A subscription to the publisher that Java code returns, whose items have this output. */
  public MethodPlan<Void> subscription(String name, Resolver body, Output output) {
    MethodPlan<Void> method = new MethodPlan<>(body, output);
    method.resolve(add(name, new Fetch.Subscription(method)));
    return method;
  }

  /** A subscription to one kind of write to a type's rows. */
  public FieldPlan changes(String name, WriteKind kind, EntityType<?, ?> target) {
    return add(name, new Fetch.Changes(kind, target));
  }

  /** A field that groups mutations. */
  public void namespace(String name, String typeName, Consumer<PlainFields> description) {
    add(name, new Fetch.Namespace(new PlainType(typeName, Object.class, description)));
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

  /** Federation's {@code _entities}, with the keys that {@code description} lists. */
  public void entities(Consumer<References> description) {
    References references = new References(owner);
    description.accept(references);
    add("_entities", new Fetch.Entities(references));
  }

  /** Federation's {@code _service}. */
  public void service() {
    add("_service", new Fetch.Service());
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
