package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * A Jetty handler that serves an endpoint at one path, and GraphiQL to a browser that opens the
 * same path. It leaves every other path to the next handler.
 */
public final class GraphQLHandler extends Handler.Abstract {
  static final String DEFAULT_PATH = "/graphql";

  private final GraphQLEndpoint endpoint;
  private final String path;

  /** Serves at {@code /graphql}. */
  public GraphQLHandler(GraphQLEndpoint endpoint) {
    this(endpoint, DEFAULT_PATH);
  }

  /** Serves at {@code path}, which starts with a slash and lies within the handler's context. */
  public GraphQLHandler(GraphQLEndpoint endpoint, String path) {
    if (!path.startsWith("/")) {
      throw new IllegalArgumentException("The path must start with a slash: \"" + path + '"');
    }
    this.endpoint = requireNonNull(endpoint, "endpoint");
    this.path = path;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    if (!path.equals(Request.getPathInContext(request))) {
      return false;
    }
    if (!GraphiQL.handle(request, response, callback)) {
      EndpointResponse answer = endpoint.handle(new JettyRequest(request));
      response.setStatus(answer.status());
      answer.headers().forEach(response.getHeaders()::put);
      response.write(true, ByteBuffer.wrap(answer.body()), callback);
    }
    return true;
  }
}
