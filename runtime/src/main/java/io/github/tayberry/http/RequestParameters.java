package io.github.tayberry.http;

import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the JSON object that a client sent into a {@link GraphQLRequest}. */
final class RequestParameters {
  private RequestParameters() {}

  static GraphQLRequest parse(@Nullable Object json, RequestContext context) {
    if (!(json instanceof Map<?, ?> parameters)) {
      throw Refusal.badRequest("The request body must be a JSON object with a \"query\".");
    }
    return new GraphQLRequest(
        query(parameters.get("query")),
        operationName(parameters.get("operationName")),
        variables(parameters.get("variables")),
        context,
        null);
  }

  private static String query(@Nullable Object value) {
    if (value instanceof String query) {
      return query;
    }
    throw Refusal.badRequest(
        value == null ? "The request body has no \"query\"." : "\"query\" must be a string.");
  }

  private static @Nullable String operationName(@Nullable Object value) {
    if (value instanceof String name) {
      return name.isEmpty() ? null : name;
    }
    if (value == null) {
      return null;
    }
    throw Refusal.badRequest("\"operationName\" must be a string or null.");
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  private static Map<String, @Nullable Object> variables(@Nullable Object value) {
    if (value instanceof Map<?, ?>) {
      return (Map<String, @Nullable Object>) value;
    }
    // Some tools send their empty variables editor as "".
    if (value == null || (value instanceof String text && text.isBlank())) {
      return Map.of();
    }
    throw Refusal.badRequest("\"variables\" must be a JSON object or null.");
  }

  static @Nullable Object parseJson(String json) {
    try {
      return Json.parse(json);
    } catch (IllegalArgumentException malformed) {
      throw Refusal.badRequest("The request body is not valid JSON: " + malformed.getMessage());
    }
  }
}
