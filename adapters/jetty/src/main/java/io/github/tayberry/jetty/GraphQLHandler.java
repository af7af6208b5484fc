package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * A Jetty handler that serves an endpoint at one path, by HTTP and WebSocket, and an IDE to a
 * browser that opens the same path. It leaves every other path to the next handler. When its server
 * stops gracefully, it ends its streams of events and its WebSockets, and waits for background
 * tasks.
 */
public final class GraphQLHandler extends Handler.Abstract {
  static final String DEFAULT_PATH = "/graphql";

  private final Responder responder;
  private final WebSockets sockets;
  private final String path;
  private final Ide ide;

  /** Serves at {@code /graphql}, with GraphiQL. */
  public GraphQLHandler(GraphQLEndpoint endpoint) {
    this(endpoint, DEFAULT_PATH, Ide.graphiQL());
  }

  /** Serves at {@code path}, which starts with a slash and lies within the handler's context. */
  public GraphQLHandler(GraphQLEndpoint endpoint, String path, Ide ide) {
    this.responder = new Responder(endpoint::handle);
    this.path = checkPath(path);
    this.ide = requireNonNull(ide, "ide");
    this.sockets = new WebSockets(endpoint);
    installBean(responder);
    installBean(sockets);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    if (!path.equals(Request.getPathInContext(request))) {
      return false;
    }
    if (!sockets.handle(request, response, callback) && !ide.handle(request, response, callback)) {
      responder.respond(request, response, callback);
    }
    return true;
  }

  static String checkPath(String path) {
    if (!path.startsWith("/")) {
      throw new IllegalArgumentException("The path must start with a slash: \"" + path + '"');
    }
    return path;
  }
}
