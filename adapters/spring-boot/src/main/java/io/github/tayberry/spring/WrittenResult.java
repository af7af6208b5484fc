package io.github.tayberry.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import io.github.tayberry.GraphQLResponse;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A response whose JSON is written already. It is parsed only if an interceptor looks inside. */
final class WrittenResult implements ExecutionResult {
  private final GraphQLResponse response;
  private @Nullable Map<String, Object> parsed;
  private boolean dataTaken;

  WrittenResult(GraphQLResponse response) {
    this.response = response;
  }

  @Override
  public List<GraphQLError> getErrors() {
    return response.hasErrors() && parsed().get("errors") instanceof List<?> errors
        ? errors.stream().<GraphQLError>map(error -> new WrittenError(cast(error))).toList()
        : List.of();
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals") // The signature is graphql-java's.
  public <T> @Nullable T getData() {
    dataTaken = true;
    Object data = parsed().get("data");
    return data == null ? null : cast(data);
  }

  @Override
  public boolean isDataPresent() {
    return response.hasData();
  }

  @Override
  public @Nullable Map<Object, Object> getExtensions() {
    return null;
  }

  @Override
  public Map<String, Object> toSpecification() {
    // Whoever took the data may have changed it in place.
    return dataTaken ? parsed() : new Verbatim();
  }

  @Override
  public String toString() {
    return new String(response.toJson(), UTF_8);
  }

  private Map<String, Object> parsed() {
    if (parsed == null) {
      parsed = cast(response.toMap());
    }
    return parsed;
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The specification fixes the shape.
  private static <T> T cast(Object json) {
    return (T) json;
  }

  /** Jackson 2 and 3 copy the text as it is. To any other encoder this is a plain map. */
  final class Verbatim extends AbstractMap<String, Object> {
    @JsonValue
    @JsonRawValue
    String json() {
      return WrittenResult.this.toString();
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
      return parsed().entrySet();
    }
  }
}
