package io.github.tayberry.internal.engine;

import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.result.Errors;
import io.github.tayberry.internal.schema.HostInstrumentation;
import java.util.Map;

/** The implementation of {@link Api}. */
public final class Engine implements Api {
  private final GraphQLSchema schema;
  private final Instrumentation instrumentation = new HostInstrumentation();
  private final GraphQL executor;

  public Engine(GraphQLSchema schema) {
    this.schema = schema;
    this.executor = GraphQL.newGraphQL(schema).instrumentation(instrumentation).build();
  }

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    ExecutionInput input =
        ExecutionInput.newExecutionInput(request.query())
            .operationName(request.operationName())
            .variables(request.variables())
            .graphQLContext(Map.of(RequestContext.class, request.context()))
            .build();
    try {
      return new MapResponse(executor.execute(input));
    } catch (RuntimeException failure) {
      return MapResponse.refusal(Errors.masked(failure, "while executing"));
    }
  }

  @Override
  public GraphQLSchema schema() {
    return schema;
  }

  @Override
  public Instrumentation instrumentation() {
    return instrumentation;
  }
}
