package io.github.tayberry.quarkus.internal;

import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.Changes;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An API whose operations have a request scope on whichever thread they run. */
record ScopedApi(Api api) implements Api {
  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    return RequestScope.of(request.context(), () -> api.execute(request));
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    return subscriber ->
        RequestScope.of(
            request.context(),
            () -> {
              api.subscribe(request).subscribe(subscriber);
              return subscriber;
            });
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return api.operationType(request);
  }

  @Override
  public <R extends @Nullable Object> R write(
      RequestContext context, BiFunction<EntityManager, Changes, R> work) {
    return RequestScope.of(context, () -> api.write(context, work));
  }

  @Override
  public Explanation explain(GraphQLRequest request) {
    return explain(request, Explanation.Detail.HQL);
  }

  @Override
  public Explanation explain(GraphQLRequest request, Explanation.Detail detail) {
    return RequestScope.of(request.context(), () -> api.explain(request, detail));
  }

  @Override
  public GraphQLSchema schema() {
    return api.schema();
  }

  @Override
  public Instrumentation instrumentation() {
    return api.instrumentation();
  }

  @Override
  public Optional<String> generatedFile(String name) {
    return api.generatedFile(name);
  }
}
