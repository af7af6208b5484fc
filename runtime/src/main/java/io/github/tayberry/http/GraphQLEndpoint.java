package io.github.tayberry.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.result.Errors;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Answers HTTP requests from an {@link Api}: a POST of JSON in UTF-8. A request that can be read
 * gets status 200, whatever GraphQL errors it has. Any other gets a 4xx status and one GraphQL
 * error that names the cause. An endpoint is safe to share between threads.
 */
public final class GraphQLEndpoint {
  private static final String JSON = "application/json; charset=utf-8";
  private static final Map<String, String> HEADERS = Map.of("Content-Type", JSON);
  private static final Map<String, String> HEADERS_WITH_ALLOW =
      Map.of("Content-Type", JSON, "Allow", "POST");

  private final Operations operations;
  private final int maxBodyBytes;

  private GraphQLEndpoint(Builder builder) {
    this.operations = new Operations(builder.api, builder.context);
    this.maxBodyBytes = builder.maxBodyBytes;
  }

  /** An endpoint with the default settings. */
  public static GraphQLEndpoint of(Api api) {
    return builder(api).build();
  }

  /** Starts an endpoint with other settings. */
  public static Builder builder(Api api) {
    return new Builder(api);
  }

  /**
   * Reads the request and runs its operation, blocking on the body and the database.
   *
   * @throws IOException if the connection fails while the body is read
   */
  public EndpointResponse handle(EndpointRequest request) throws IOException {
    if (!request.method().equals("POST")) {
      String message = "The method is " + request.method() + ". Send a POST of application/json.";
      return new EndpointResponse(
          405, HEADERS_WITH_ALLOW, errorBody(ErrorCode.BAD_USER_INPUT.name(), message));
    }
    // Outside the masking below: a server reports a broken connection in its own way.
    String json;
    try {
      json = RequestBody.readJsonText(request, maxBodyBytes);
    } catch (Refusal refusal) {
      return refuse(refusal);
    }
    try {
      GraphQLRequest operation =
          operations.read(operations.decode(json), operations.senderOf(request));
      return new EndpointResponse(
          200, HEADERS, operations.encode(operation, operations.api().execute(operation)));
    } catch (ApiException refusal) {
      return refuse(refusal);
    } catch (RuntimeException failure) {
      return refuse(Errors.masked(failure, "in an HTTP request"));
    }
  }

  Operations operations() {
    return operations;
  }

  private static EndpointResponse refuse(ApiException cause) {
    String message = requireNonNullElse(cause.getMessage(), cause.code());
    return new EndpointResponse(statusOf(cause), HEADERS, errorBody(cause.code(), message));
  }

  private static int statusOf(ApiException cause) {
    if (cause instanceof Refusal refusal) {
      return refusal.status();
    }
    return switch (cause.code()) {
      case "UNAUTHENTICATED" -> 401;
      case "FORBIDDEN" -> 403;
      case "INTERNAL_SERVER_ERROR" -> 500;
      default -> 400;
    };
  }

  private static byte[] errorBody(String code, String message) {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("message", message);
    error.put("extensions", Map.of("code", code));
    return Json.write(Map.of("errors", List.of(error)));
  }

  /** The settings of an endpoint. */
  public static final class Builder {
    private final Api api;
    private Function<RequestHeaders, RequestContext> context = headers -> RequestContext.empty();
    private int maxBodyBytes = 1024 * 1024;

    private Builder(Api api) {
      this.api = requireNonNull(api, "api");
    }

    /**
     * Builds each request's context, which is otherwise empty. The hook refuses a request by
     * throwing an {@link ApiException}: {@code UNAUTHENTICATED} gives status 401, {@code FORBIDDEN}
     * 403, and a code of the application's own 400. Any other exception is logged and masked.
     */
    public Builder context(Function<RequestHeaders, RequestContext> hook) {
      this.context = requireNonNull(hook, "hook");
      return this;
    }

    /** The largest request body, 1 MB by default. A larger one gets status 413. */
    public Builder maxBodyBytes(int bytes) {
      if (bytes < 1) {
        throw new IllegalArgumentException("maxBodyBytes must be positive, but is " + bytes);
      }
      this.maxBodyBytes = bytes;
      return this;
    }

    /** The endpoint. */
    public GraphQLEndpoint build() {
      return new GraphQLEndpoint(this);
    }
  }
}
