package io.github.tayberry.internal.schema;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.execution.AbortExecutionException;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationContext;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.execution.instrumentation.parameters.InstrumentationValidationParameters;
import graphql.introspection.Introspection;
import graphql.validation.ValidationError;
import io.github.tayberry.ApiException;
import io.github.tayberry.internal.operation.DocumentLimits;
import io.github.tayberry.internal.request.Services;
import io.github.tayberry.internal.result.CodedError;
import io.github.tayberry.internal.result.ErrorCodes;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Brings to graphql-java's executor what Tayberry's own entry point does around a request. */
public final class HostInstrumentation implements Instrumentation {
  private final Services services;

  public HostInstrumentation(Services services) {
    this.services = services;
  }

  @Override
  public ExecutionInput instrumentExecutionInput(
      ExecutionInput input,
      InstrumentationExecutionParameters parameters,
      @Nullable InstrumentationState state) {
    input
        .getGraphQLContext()
        .put(WrittenVariables.class, new WrittenVariables(input.getVariables()));
    if (!services.introspection()) {
      input.getGraphQLContext().put(Introspection.INTROSPECTION_DISABLED, true);
    }
    return input;
  }

  @Override
  public @Nullable InstrumentationContext<ExecutionResult> beginExecution(
      InstrumentationExecutionParameters parameters, @Nullable InstrumentationState state) {
    abortIfRefused(
        () -> DocumentLimits.checkVariables(parameters.getVariables(), services.limits()));
    return null;
  }

  @Override
  public @Nullable InstrumentationContext<List<ValidationError>> beginValidation(
      InstrumentationValidationParameters parameters, @Nullable InstrumentationState state) {
    abortIfRefused(() -> DocumentLimits.check(parameters.getDocument(), services.limits()));
    return null;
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

  private static void abortIfRefused(Runnable check) {
    try {
      check.run();
    } catch (ApiException refused) {
      throw new AbortExecutionException(List.of(CodedError.of(refused)));
    }
  }
}
