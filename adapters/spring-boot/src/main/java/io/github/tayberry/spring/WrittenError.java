package io.github.tayberry.spring;

import static java.util.Objects.requireNonNullElse;

import graphql.ErrorClassification;
import graphql.GraphQLError;
import graphql.language.SourceLocation;
import io.github.tayberry.ApiException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.execution.ErrorType;

/** One of Tayberry's errors as Spring's interceptors see it. Clients get it unchanged. */
@SuppressWarnings("serial") // GraphQLError asks for Serializable, which nothing here relies on.
final class WrittenError implements GraphQLError {
  private final Map<String, Object> json;
  private final GraphQLError parsed;

  WrittenError(Map<String, Object> json) {
    this.json = json;
    this.parsed = GraphQLError.fromSpecification(json);
  }

  static GraphQLError of(ApiException refusal) {
    return new WrittenError(
        Map.of(
            "message",
            String.valueOf(refusal.getMessage()),
            "extensions",
            Map.of("code", refusal.code())));
  }

  @Override
  public String getMessage() {
    return parsed.getMessage();
  }

  @Override
  public @Nullable List<SourceLocation> getLocations() {
    return parsed.getLocations();
  }

  @Override
  public @Nullable List<Object> getPath() {
    return parsed.getPath();
  }

  @Override
  public Map<String, Object> getExtensions() {
    return requireNonNullElse(parsed.getExtensions(), Map.of());
  }

  @Override
  public ErrorClassification getErrorType() {
    return switch (String.valueOf(getExtensions().get("code"))) {
      case "UNAUTHENTICATED" -> ErrorType.UNAUTHORIZED;
      case "FORBIDDEN" -> ErrorType.FORBIDDEN;
      case "NOT_FOUND" -> ErrorType.NOT_FOUND;
      case "INTERNAL_SERVER_ERROR" -> ErrorType.INTERNAL_ERROR;
      default -> ErrorType.BAD_REQUEST;
    };
  }

  @Override
  public Map<String, Object> toSpecification() {
    return json;
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
