package io.github.tayberry.http;

import io.github.tayberry.ApiException;
import java.util.Optional;

/**
 * Another way to call an API over HTTP, such as REST, that shares an endpoint's hooks, CORS policy
 * and limits. See {@link GraphQLEndpoint#handle(EndpointRequest, Route)}.
 */
@FunctionalInterface
public interface Route {
  /** Answers one request. Whatever it throws becomes a {@link #refusal}. */
  EndpointResponse answer(Exchange exchange);

  /**
   * The answer to a request that was refused with this status, by the endpoint, by a hook or by
   * {@link #answer}. With none, the client gets a GraphQL error.
   */
  default Optional<EndpointResponse> refusal(int status, ApiException cause) {
    return Optional.empty();
  }
}
