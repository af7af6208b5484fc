package io.github.tayberry.federation;

import static java.util.Objects.requireNonNull;

import graphql.ExecutionResult;
import graphql.execution.ExecutionStepInfo;
import graphql.execution.instrumentation.FieldFetchingInstrumentationContext;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationContext;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimpleInstrumentationContext;
import graphql.execution.instrumentation.parameters.InstrumentationCreateStateParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecuteOperationParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.language.OperationDefinition;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Times the fields of a query or a mutation, and adds the trace to its response. */
final class TraceInstrumentation implements Instrumentation {
  @Override
  public InstrumentationState createState(InstrumentationCreateStateParameters parameters) {
    return new State();
  }

  @Override
  public InstrumentationContext<ExecutionResult> beginExecuteOperation(
      InstrumentationExecuteOperationParameters parameters, @Nullable InstrumentationState state) {
    if (parameters.getExecutionContext().getOperationDefinition().getOperation()
        == OperationDefinition.Operation.SUBSCRIPTION) {
      // A trace covers one response. A subscription's would grow with every event.
      ((State) requireNonNull(state)).trace = null;
    }
    return SimpleInstrumentationContext.noOp();
  }

  @Override
  public FieldFetchingInstrumentationContext beginFieldFetching(
      InstrumentationFieldFetchParameters parameters, @Nullable InstrumentationState state) {
    Trace trace = traceOf(state);
    if (trace == null) {
      return FieldFetchingInstrumentationContext.NOOP;
    }
    ExecutionStepInfo field = parameters.getExecutionStepInfo();
    long start = trace.elapsed();
    return new FieldFetchingInstrumentationContext() {
      @Override
      public void onDispatched() {}

      @Override
      public void onCompleted(@Nullable Object value, @Nullable Throwable failure) {
        trace.fetched(field, start);
      }
    };
  }

  @Override
  public CompletableFuture<ExecutionResult> instrumentExecutionResult(
      ExecutionResult result,
      InstrumentationExecutionParameters parameters,
      @Nullable InstrumentationState state) {
    Trace trace = traceOf(state);
    if (trace == null) {
      return CompletableFuture.completedFuture(result);
    }
    // The response's errors are already masked, so the trace shows no more than the client sees.
    String encoded = Base64.getEncoder().encodeToString(trace.finish(result.getErrors()));
    return CompletableFuture.completedFuture(
        result.transform(copy -> copy.addExtension("ftv1", encoded)));
  }

  private static @Nullable Trace traceOf(@Nullable InstrumentationState state) {
    return ((State) requireNonNull(state)).trace;
  }

  private static final class State implements InstrumentationState {
    volatile @Nullable Trace trace = new Trace();
  }
}
