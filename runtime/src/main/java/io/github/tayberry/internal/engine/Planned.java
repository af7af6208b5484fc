package io.github.tayberry.internal.engine;

import io.github.tayberry.OperationType;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.operation.Shape;
import io.github.tayberry.internal.request.OperationExecution;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.PlainType;

/** A request that is ready to run. */
record Planned(
    PreparedDocument prepared,
    OperationType type,
    Shape root,
    PlainType rootType,
    OperationExecution request) {
  FieldPlan planOf(Selection field) {
    return rootType.field(field.name());
  }

  boolean introspects() {
    for (Selection field : root.fields()) {
      if (field.name().startsWith("__") && !field.isTypename()) {
        return true;
      }
    }
    return false;
  }
}
