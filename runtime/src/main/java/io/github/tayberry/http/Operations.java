package io.github.tayberry.http;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.RequestContext;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What every transport of one endpoint shares: how an operation is read, and how it is answered.
 */
final class Operations {
  private final Api api;
  private final Function<RequestHeaders, RequestContext> context;

  Operations(Api api, Function<RequestHeaders, RequestContext> context) {
    this.api = api;
    this.context = context;
  }

  Api api() {
    return api;
  }

  /** Runs the hooks that know a request's sender. They refuse by throwing {@link ApiException}. */
  Sender senderOf(EndpointRequest request) {
    return new Sender(
        requireNonNull(context.apply(request.headers()), "The context hook returned null"), null);
  }

  /** JSON as maps, lists and plain values. Malformed text throws a {@link Refusal}. */
  @Nullable Object decode(String json) {
    return RequestParameters.parseJson(json);
  }

  /** The operation in a client's parameters, or an {@link ApiException} that says what is wrong. */
  GraphQLRequest read(@Nullable Object parameters, Sender sender) {
    return RequestParameters.parse(parameters, sender.context()).withRoot(sender.root());
  }

  /** A response as the client gets it, in UTF-8. */
  byte[] encode(GraphQLRequest request, GraphQLResponse response) {
    return response.toJson();
  }

  /** The context and the root value that an HTTP request's operations get. */
  record Sender(RequestContext context, @Nullable Object root) {}
}
