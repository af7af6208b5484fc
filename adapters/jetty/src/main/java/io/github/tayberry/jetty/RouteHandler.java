package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.Route;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * A Jetty handler for a {@link Route}, which shares an endpoint's hooks, CORS policy and limits.
 */
public final class RouteHandler extends Handler.Abstract {
  private final Responder responder;
  private final String prefix;

  /** Serves at {@code path}, which starts with a slash, and at every path beneath it. */
  public RouteHandler(GraphQLEndpoint endpoint, String path, Route route) {
    requireNonNull(endpoint, "endpoint");
    requireNonNull(route, "route");
    this.responder = new Responder(request -> endpoint.handle(request, route));
    this.prefix = GraphQLHandler.checkPath(path).endsWith("/") ? path : path + "/";
    installBean(responder);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    if (!(Request.getPathInContext(request) + "/").startsWith(prefix)) {
      return false;
    }
    responder.respond(request, response, callback);
    return true;
  }
}
