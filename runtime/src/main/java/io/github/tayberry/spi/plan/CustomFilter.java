package io.github.tayberry.spi.plan;

import io.github.tayberry.query.Condition;
import io.github.tayberry.query.Expression;
import io.github.tayberry.spi.value.Input;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A filter field that a method defines. */
public sealed interface CustomFilter {
  /** The type whose paths the method takes. */
  StoredType owner();

  /** A method that gives an expression, to which the client's lookups apply. */
  record OverExpression(
      StoredType owner, BiFunction<Object, Call, Expression<?>> expression, boolean equality)
      implements CustomFilter {}

  /** A method that turns a plain value into a condition. */
  record OverValue(StoredType owner, Input<?> input, Body<Object, Object> body, boolean acceptsNull)
      implements CustomFilter {}

  /** The method behind {@link OverValue}. */
  @FunctionalInterface
  interface Body<P, V> {
    Condition apply(P paths, @Nullable V value, Call call);
  }
}
