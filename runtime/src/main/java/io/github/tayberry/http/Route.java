package io.github.tayberry.http;

/**
 * Another way to call an API over HTTP, such as REST, that shares an endpoint's hooks, CORS policy
 * and limits. See {@link GraphQLEndpoint#handle(EndpointRequest, Route)}.
 */
@FunctionalInterface
public interface Route {
  /** Answers one request. Whatever it throws becomes a JSON error, as for the context hook. */
  EndpointResponse answer(Exchange exchange);
}
