package io.github.tayberry.internal.engine;

import graphql.ExecutionResult;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A response that graphql-java built. */
record MapResponse(ExecutionResult result) implements GraphQLResponse {
  @Override
  public boolean hasData() {
    return result.isDataPresent();
  }

  @Override
  public boolean hasErrors() {
    return !result.getErrors().isEmpty();
  }

  @Override
  public Map<String, @Nullable Object> toMap() {
    return new LinkedHashMap<>(result.toSpecification());
  }

  @Override
  public byte[] toJson() {
    return Json.write(result.toSpecification());
  }
}
