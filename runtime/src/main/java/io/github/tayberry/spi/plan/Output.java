package io.github.tayberry.spi.plan;

import io.github.tayberry.spi.value.ValueType;
import java.util.function.Function;

/** The shape of what a method returns. */
public sealed interface Output {
  /** A scalar or an enum. */
  static Output of(ValueType<?> type) {
    return new Leaf(type);
  }

  /** A plain object, or an entity whose selection is then read by key. */
  static Output of(TypePlan type) {
    return new Composite(type);
  }

  /** A list of this. */
  default Output list() {
    return new Many(this);
  }

  /** This, made from the other class that the method returns. */
  default <S> Output from(Class<S> returned, Function<S, Object> conversion) {
    return new Converted(this, value -> conversion.apply(returned.cast(value)));
  }

  record Converted(Output result, Function<Object, Object> conversion) implements Output {}

  record Leaf(ValueType<?> type) implements Output {}

  record Composite(TypePlan type) implements Output {}

  record Many(Output element) implements Output {}
}
