package io.github.tayberry.internal.schema;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import io.github.tayberry.internal.result.ErrorCodes;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Keeps the written order of variables, and gives graphql-java's own errors a code. */
public final class HostInstrumentation implements Instrumentation {
  @Override
  public ExecutionInput instrumentExecutionInput(
      ExecutionInput input,
      InstrumentationExecutionParameters parameters,
      @Nullable InstrumentationState state) {
    input
        .getGraphQLContext()
        .put(WrittenVariables.class, new WrittenVariables(input.getVariables()));
    return input;
  }

  @Override
  public CompletableFuture<ExecutionResult> instrumentExecutionResult(
      ExecutionResult result,
      InstrumentationExecutionParameters parameters,
      @Nullable InstrumentationState state) {
    List<GraphQLError> coded = result.getErrors().stream().map(ErrorCodes::coded).toList();
    return CompletableFuture.completedFuture(
        coded.isEmpty() ? result : result.transform(copy -> copy.errors(coded)));
  }
}
