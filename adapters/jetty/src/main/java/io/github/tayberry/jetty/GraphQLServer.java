package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.Api;
import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;

/**
 * A Jetty server with one {@link GraphQLHandler} at {@code /graphql}. It keeps the JVM alive until
 * it is closed. For TLS or other handlers, mount the handler in a server of your own.
 */
public final class GraphQLServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final Server server;
  private final URI uri;

  private GraphQLServer(Server server, URI uri) {
    this.server = server;
    this.uri = uri;
  }

  /**
   * Serves an API on 127.0.0.1 with the default settings. Port 0 picks a free port.
   *
   * @throws IOException if the port cannot be used, with a message fit to show
   */
  public static GraphQLServer start(Api api, int port) throws IOException {
    return start(GraphQLEndpoint.of(api), port);
  }

  /**
   * Serves an endpoint on 127.0.0.1. Port 0 picks a free port.
   *
   * @throws IOException if the port cannot be used, with a message fit to show
   */
  public static GraphQLServer start(GraphQLEndpoint endpoint, int port) throws IOException {
    return start(endpoint, LOOPBACK, port);
  }

  /**
   * Serves an endpoint on the given interface; {@code 0.0.0.0} means all of them.
   *
   * @throws IOException if the address cannot be used, with a message fit to show
   */
  public static GraphQLServer start(GraphQLEndpoint endpoint, String host, int port)
      throws IOException {
    Server server = new Server();
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // Jetty's cache would otherwise hand back an earlier value that differs only in case.
    http.setHeaderCacheCaseSensitive(true);
    ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost(requireNonNull(host, "host"));
    connector.setPort(port);
    server.addConnector(connector);
    server.setHandler(new GraphQLHandler(endpoint));
    try {
      // Binding comes first, so that a busy port leaves no threads behind.
      connector.open();
      String path = GraphQLHandler.DEFAULT_PATH;
      URI uri = new URI("http", null, host, connector.getLocalPort(), path, null, null);
      LifeCycle.start(server);
      return new GraphQLServer(server, uri);
    } catch (IOException | URISyntaxException | IllegalArgumentException failure) {
      connector.close();
      String reason = requireNonNullElse(failure.getCause(), failure).getMessage();
      throw new IOException("Cannot listen on " + host + ":" + port + ": " + reason, failure);
    }
  }

  /** Where clients post operations, and where a browser finds GraphiQL. */
  public URI uri() {
    return uri;
  }

  /** Stops the server and frees its port. */
  @Override
  public void close() {
    LifeCycle.stop(server);
  }
}
