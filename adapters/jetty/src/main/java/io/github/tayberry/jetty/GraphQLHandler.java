package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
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
  private static final long MAX_DISCARDED_BYTES = 32 * 1024 * 1024;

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
      EndpointResponse answer = answer(request);
      response.setStatus(answer.status());
      answer.headers().forEach(response.getHeaders()::put);
      response.write(true, ByteBuffer.wrap(answer.body()), callback);
    }
    return true;
  }

  private EndpointResponse answer(Request request) throws IOException {
    try (InputStream body = Content.Source.asInputStream(request)) {
      EndpointResponse answer = endpoint.handle(new JettyRequest(request, body));
      // Many clients read nothing until they have sent everything, and would see a broken
      // connection in place of the refusal. One that sent Expect is waiting for the answer.
      if (answer.status() >= 400 && !request.getHeaders().contains(HttpHeader.EXPECT)) {
        body.skip(MAX_DISCARDED_BYTES);
      }
      return answer;
    }
  }
}
