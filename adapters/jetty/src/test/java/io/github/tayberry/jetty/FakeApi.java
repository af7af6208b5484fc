package io.github.tayberry.jetty;

import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.Changes;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** An API with no database. A subclass gives the three methods that an endpoint calls. */
abstract class FakeApi implements Api {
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

  record Response(Map<String, Object> toMap) implements GraphQLResponse {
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
