package io.github.tayberry.internal.result;

import graphql.ErrorClassification;
import graphql.ErrorType;
import graphql.GraphQLError;
import graphql.language.SourceLocation;
import io.github.tayberry.ApiException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An error whose extensions are exactly the given ones. */
@SuppressWarnings("serial") // GraphQLError asks for Serializable, which nothing here relies on.
public final class CodedError implements GraphQLError {
  private final String message;
  private final @Nullable List<SourceLocation> locations;
  private final @Nullable List<Object> path;
  private final Map<String, Object> extensions;

  CodedError(
      String message,
      @Nullable List<SourceLocation> locations,
      @Nullable List<Object> path,
      Map<String, Object> extensions) {
    this.message = message;
    this.locations = locations == null || locations.isEmpty() ? null : locations;
    this.path = path;
    this.extensions = extensions;
  }

  /** The error for a request that was refused as a whole. */
  public static GraphQLError of(ApiException refusal) {
    return new CodedError(
        String.valueOf(refusal.getMessage()), null, null, Errors.extensionsOf(refusal));
  }

  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public @Nullable List<SourceLocation> getLocations() {
    return locations;
  }

  @Override
  public @Nullable List<Object> getPath() {
    return path;
  }

  @Override
  public Map<String, Object> getExtensions() {
    return extensions;
  }

  /** Never null, because hosts such as Spring's observations call methods on it. */
  @Override
  public ErrorClassification getErrorType() {
    return path == null ? ErrorType.ExecutionAborted : ErrorType.DataFetchingException;
  }

  /** As graphql-java writes it, but with no "classification" among the extensions. */
  @Override
  public Map<String, Object> toSpecification() {
    Map<String, Object> json = new LinkedHashMap<>(GraphQLError.super.toSpecification());
    json.put("extensions", extensions);
    return json;
  }
}
