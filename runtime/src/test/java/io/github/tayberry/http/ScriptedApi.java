package io.github.tayberry.http;

import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.Changes;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Answers with the document that it was given, or as a test says, all on the calling thread. */
final class ScriptedApi implements Api {
  final List<GraphQLRequest> requests = new ArrayList<>();
  final SubmissionPublisher<GraphQLResponse> events = new SubmissionPublisher<>(Runnable::run, 16);
  Function<GraphQLRequest, GraphQLResponse> resolver = request -> data(request.query());

  static GraphQLResponse data(Object value) {
    return new Response(Map.of("data", value));
  }

  static GraphQLResponse refused(String code) {
    return new Response(Map.of("errors", List.of(Map.of("extensions", Map.of("code", code)))));
  }

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    requests.add(request);
    return resolver.apply(request);
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    requests.add(request);
    return events;
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return Optional.of(
        switch (request.query()) {
          case "mutation" -> OperationType.MUTATION;
          case "subscription" -> OperationType.SUBSCRIPTION;
          default -> OperationType.QUERY;
        });
  }

  @Override
  public <R> R write(RequestContext context, BiFunction<EntityManager, Changes, R> work) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Explanation explain(GraphQLRequest request) {
    throw new UnsupportedOperationException();
  }

  @Override
  public GraphQLSchema schema() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<String> generatedFile(String name) {
    return Optional.empty();
  }

  @Override
  public Instrumentation instrumentation() {
    throw new UnsupportedOperationException();
  }

  private record Response(Map<String, Object> toMap) implements GraphQLResponse {
    @Override
    public boolean hasData() {
      return toMap.containsKey("data");
    }

    @Override
    public boolean hasErrors() {
      return toMap.containsKey("errors");
    }

    @Override
    public byte[] toJson() {
      return Json.write(toMap);
    }
  }
}
