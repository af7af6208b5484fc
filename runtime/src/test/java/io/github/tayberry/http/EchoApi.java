package io.github.tayberry.http;

import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Flow;

/** Keeps the requests that reach it, so that a test sees how the endpoint read them. */
final class EchoApi implements Api, GraphQLResponse {
  final List<GraphQLRequest> requests = new ArrayList<>();

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    requests.add(request);
    return this;
  }

  @Override
  public boolean hasErrors() {
    return false;
  }

  @Override
  public boolean hasData() {
    return true;
  }

  @Override
  public Map<String, Object> toMap() {
    return Map.of("data", Map.of("query", requests.get(requests.size() - 1).query()));
  }

  @Override
  public byte[] toJson() {
    return Json.write(toMap());
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return Optional.of(OperationType.QUERY);
  }

  @Override
  public Explanation explain(GraphQLRequest request) {
    return new Explanation(List.of(), List.of());
  }

  @Override
  public GraphQLSchema schema() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Instrumentation instrumentation() {
    throw new UnsupportedOperationException();
  }
}
