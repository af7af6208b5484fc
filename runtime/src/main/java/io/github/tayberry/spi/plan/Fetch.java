package io.github.tayberry.spi.plan;

import io.github.tayberry.WriteKind;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.Select;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a field's value comes from. */
public sealed interface Fetch {
  /**
   * The row's identity.
   *
   * @param expression the id as one expression, when it is one
   */
  record Id(@Nullable Function<Object, Expression<?>> expression) implements Fetch {}

  /** The database. */
  record Stored(BiFunction<Object, Call, Reached> path, @Nullable StoredType target)
      implements Fetch {}

  /** A query at the root. */
  record Query(Function<Call, Select<?>> select, EntityType<?, ?> target) implements Fetch {}

  /** Relay's {@code node} or {@code nodes}. */
  record Nodes(boolean many) implements Fetch {}

  /** Java code. */
  record Method(MethodPlan<?> method) implements Fetch {}

  /** Java code that writes. */
  record Mutation(MutationPlan plan) implements Fetch {}

  /** A group of mutations. */
  record Namespace(PlainType type) implements Fetch {}

  /** Java code that gives a publisher. */
  record Subscription(MethodPlan<?> method) implements Fetch {}

  /** The rows of a type, as they are written. */
  record Changes(WriteKind kind, EntityType<?, ?> target) implements Fetch {}

  /** Federation's {@code _entities}. */
  record Entities(References references) implements Fetch {}

  /** Federation's {@code _service}. */
  record Service() implements Fetch {}
}
