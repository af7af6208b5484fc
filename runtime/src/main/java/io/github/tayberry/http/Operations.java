package io.github.tayberry.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.result.Errors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What every transport of one endpoint shares: how an operation is read, and how it is answered.
 */
final class Operations {
  private final Api api;
  private final Hooks hooks;
  private final DocumentSource documents;
  private final Cors cors;

  Operations(Api api, Hooks hooks, DocumentSource documents, Cors cors) {
    this.api = api;
    this.hooks = hooks;
    this.documents = documents;
    this.cors = cors;
  }

  Api api() {
    return api;
  }

  /**
   * Runs the hooks that know a request's sender. They refuse by throwing {@link ApiException}.
   * There is no response for them to change, so their background tasks run at once.
   */
  Sender senderOf(EndpointRequest request) {
    Reply unsent = new Reply();
    try {
      return senderOf(request, unsent);
    } finally {
      unsent.end();
    }
  }

  Sender senderOf(EndpointRequest request, Reply reply) {
    RequestContext context =
        requireNonNull(hooks.context().apply(request, reply), "The context hook returned null");
    return new Sender(context, hooks.root().apply(request, context));
  }

  /**
   * Whether a request that browsers send without a preflight may go on: it has no origin, the
   * server's own or one that CORS allows. Being open to all does not extend to a user's cookies.
   */
  boolean allowsOrigin(EndpointRequest request) {
    RequestHeaders headers = request.headers();
    return cors.trusts(headers)
        || (cors.isOpenToAll()
            && headers.first("Cookie").isEmpty()
            && headers.first("Authorization").isEmpty());
  }

  /** JSON as maps, lists and plain values. Malformed text throws a {@link Refusal}. */
  @Nullable Object decode(String json) {
    return decode(json, "The request body is not valid JSON: ");
  }

  @Nullable Object decode(String json, String complaint) {
    JsonCodec codec = hooks.codec();
    try {
      return codec == null ? Json.parse(json) : codec.decode(json);
    } catch (IOException | RuntimeException malformed) {
      throw Refusal.badRequest(complaint + malformed.getMessage());
    }
  }

  /** The operation in a client's parameters, or an {@link ApiException} that says what is wrong. */
  GraphQLRequest read(@Nullable Object parameters, Sender sender) {
    RequestParameters sent = RequestParameters.parse(parameters, this);
    return new GraphQLRequest(
        documents.textOf(sent),
        sent.operationName(),
        sent.variables(),
        sender.context(),
        sender.root());
  }

  /** A response as the client gets it, in UTF-8. */
  byte[] encode(GraphQLRequest request, GraphQLResponse response) {
    if (hooks.results().isEmpty() && hooks.codec() == null) {
      return response.toJson();
    }
    Map<String, @Nullable Object> result = response.toMap();
    for (ResultHook hook : hooks.results()) {
      result =
          requireNonNull(
              hook.apply(request, new LinkedHashMap<>(result)), "The result hook returned null");
    }
    return write(result);
  }

  /** A response that holds only this error. It falls back on the built-in encoder. */
  byte[] encodeError(ApiException cause) {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("message", requireNonNullElse(cause.getMessage(), cause.code()));
    error.put("extensions", Map.of("code", cause.code()));
    Map<String, Object> result = Map.of("errors", List.of(error));
    try {
      return write(result);
    } catch (RuntimeException failure) {
      Errors.log(failure, "in the JSON encoder");
      return Json.write(result);
    }
  }

  /** A failure as a client may see it. */
  static ApiException shown(Throwable failure) {
    return failure instanceof ApiException meant
        ? meant
        : Errors.masked(failure, "in an HTTP request");
  }

  private byte[] write(Object result) {
    JsonCodec codec = hooks.codec();
    try {
      return codec == null ? Json.write(result) : codec.encode(result);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The context and the root value that an HTTP request's operations get. */
  record Sender(RequestContext context, @Nullable Object root) {}

  /** The application's own steps. With no codec, JSON is written straight from the rows. */
  record Hooks(
      BiFunction<EndpointRequest, Reply, RequestContext> context,
      BiFunction<EndpointRequest, RequestContext, @Nullable Object> root,
      List<ResultHook> results,
      @Nullable JsonCodec codec) {}
}
