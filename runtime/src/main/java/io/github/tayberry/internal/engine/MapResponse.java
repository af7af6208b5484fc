package io.github.tayberry.internal.engine;

import graphql.ExecutionResult;
import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.result.CodedError;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A response that graphql-java built. */
record MapResponse(ExecutionResult result) implements GraphQLResponse {
  static MapResponse refusal(ApiException reason) {
    return new MapResponse(
        ExecutionResult.newExecutionResult().addError(CodedError.of(reason)).build());
  }

  @Override
  public boolean hasData() {
    return result.isDataPresent();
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
