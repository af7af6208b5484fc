package io.github.tayberry.spi.plan;

import io.github.tayberry.spi.value.ValueType;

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

  record Leaf(ValueType<?> type) implements Output {}

  record Composite(TypePlan type) implements Output {}

  record Many(Output element) implements Output {}
}
