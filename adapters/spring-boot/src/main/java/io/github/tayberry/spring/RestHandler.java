package io.github.tayberry.spring;

import io.github.tayberry.Api;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.Route;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.HttpRequestHandler;

/** Passes servlet requests to the REST routes. */
final class RestHandler implements HttpRequestHandler {
  private final GraphQLEndpoint endpoint;
  private final Route routes;

  RestHandler(Api api, Route routes, Contexts contexts) {
    this.routes = routes;
    // The servlet container's threads are the limit here.
    this.endpoint =
        GraphQLEndpoint.builder(api)
            .maxConcurrentRequests(Integer.MAX_VALUE)
            .context(
                (request, reply) ->
                    contexts.of(
                        ((ServletRequest) request).forCustomizers(), RequestContext.empty()))
            .build();
  }

  @Override
  public void handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    EndpointResponse answer =
        OpenInView.without(() -> endpoint.handle(new ServletRequest(request), routes));
    try {
      response.setStatus(answer.status());
      answer
          .headers()
          .forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
      response.setContentLength(answer.body().length);
      response.getOutputStream().write(answer.body());
      response.flushBuffer();
    } finally {
      answer.backgroundWork().ifPresent(Runnable::run);
    }
  }
}
