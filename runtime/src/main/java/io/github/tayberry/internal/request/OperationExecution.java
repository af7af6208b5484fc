package io.github.tayberry.internal.request;

import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.operation.Arguments;
import org.jspecify.annotations.Nullable;

/** One operation being executed. Its root fields run one after another and share the budget. */
public record OperationExecution(
    Services services,
    RequestContext context,
    Arguments arguments,
    Budget budget,
    @Nullable Object root) {
  /** This request with a new budget, as each event of a subscription gets. */
  public OperationExecution withBudget(Budget fresh) {
    return new OperationExecution(services, context, arguments, fresh, root);
  }
}
