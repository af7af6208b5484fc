package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.Api;
import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.Graceful;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * A Jetty server with an endpoint at {@code /graphql}, and health checks at {@code /health/live}
 * and {@code /health/ready}. It keeps the JVM alive until it is closed, and closes when the JVM is
 * told to stop. For TLS, mount a {@link GraphQLHandler} in a server of your own.
 *
 * <pre>{@code
 * GraphQLServer server = GraphQLServer.builder(endpoint).port(port).start();
 * }</pre>
 *
 * <p>It listens on 127.0.0.1 unless it is given another host.
 *
 * @see GraphQLEndpoint
 * @see GraphQLHandler
 */
public final class GraphQLServer implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger("io.github.tayberry");

  /** For Jetty's own work, refusals and health checks while the endpoint is full. */
  private static final int SPARE_THREADS = 64;

  private static final int ACCEPT_QUEUE = 1024;

  private final Server server;
  private final HealthHandler health;
  private final URI uri;
  private final Duration shutdownDelay;
  private final Duration shutdownTimeout;
  private final Thread shutdownHook = new Thread(this::close, "tayberry-shutdown");
  private volatile boolean closing;

  private GraphQLServer(Builder builder) throws IOException {
    this.shutdownDelay = builder.shutdownDelay;
    this.shutdownTimeout = builder.shutdownTimeout;
    int threads =
        (int)
            Math.min(
                Short.MAX_VALUE, (long) builder.endpoint.maxConcurrentRequests() + SPARE_THREADS);
    QueuedThreadPool pool = new QueuedThreadPool(threads);
    // Jetty would otherwise give back only one thread a minute after a burst.
    pool.setMaxEvictCount(threads);
    this.server = new Server(pool);
    List<Handler> handlers = new ArrayList<>(builder.handlers);
    handlers.add(new GraphQLHandler(builder.endpoint, builder.path, builder.ide));
    BooleanSupplier ready = builder.readiness;
    this.health =
        new HealthHandler(
            builder.liveness,
            () -> !closing && ready.getAsBoolean(),
            new GracefulHandler(new Handler.Sequence(handlers)));
    server.setHandler(health);
    server.setErrorHandler(new JsonErrors());
    this.uri = listen(server, builder.host, builder.port, builder.path);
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
    return builder(endpoint).port(port).start();
  }

  /** Starts a server with other settings. */
  public static Builder builder(GraphQLEndpoint endpoint) {
    return new Builder(endpoint);
  }

  /** Where clients send operations, and where a browser finds the IDE. */
  public URI uri() {
    return uri;
  }

  /**
   * Stops gracefully and frees the port. Readiness fails at once. After the shutdown delay, new
   * requests get status 503 and streams end, and running requests and background tasks have the
   * shutdown timeout to finish. Every call returns only when the server has stopped.
   */
  @Override
  public synchronized void close() {
    if (closing) {
      return;
    }
    closing = true;
    boolean interrupted = false;
    try {
      Thread.sleep(shutdownDelay.toMillis());
      // Jetty's own graceful stop would close the port first, and with it the health checks.
      Graceful.shutdown(health).get(shutdownTimeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException hurried) {
      interrupted = true;
    } catch (ExecutionException | TimeoutException unfinished) {
      LOG.log(
          System.Logger.Level.WARNING,
          "Stopping with requests unfinished after " + shutdownTimeout);
    }
    LifeCycle.stop(server);
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException exiting) {
      LOG.log(System.Logger.Level.DEBUG, "The server stopped as the JVM exits");
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static URI listen(Server server, String host, int port, String path) throws IOException {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // An id in a path can hold any character, and routes split a path before they decode it.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with(
            "IDS",
            UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
            UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
    // Jetty's cache would otherwise hand back an earlier value that differs only in case.
    http.setHeaderCacheCaseSensitive(true);
    ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    connector.setAcceptQueueSize(ACCEPT_QUEUE);
    server.addConnector(connector);
    try {
      // Binding comes first, so that a busy port leaves no threads behind.
      connector.open();
      URI uri = new URI("http", null, host, connector.getLocalPort(), path, null, null);
      LifeCycle.start(server);
      return uri;
    } catch (IOException | URISyntaxException | IllegalArgumentException failure) {
      connector.close();
      String reason = requireNonNullElse(failure.getCause(), failure).getMessage();
      throw new IOException("Cannot listen on " + host + ":" + port + ": " + reason, failure);
    }
  }

  /** The settings of a server. */
  public static final class Builder {
    private final GraphQLEndpoint endpoint;
    private final List<Handler> handlers = new ArrayList<>();
    private String host = "127.0.0.1";
    private int port = 8080;
    private String path = GraphQLHandler.DEFAULT_PATH;
    private Ide ide = Ide.graphiQL();

    private BooleanSupplier liveness = () -> true;
    private BooleanSupplier readiness = () -> true;
    private Duration shutdownDelay = Duration.ZERO;
    private Duration shutdownTimeout = Duration.ofSeconds(25);

    private Builder(GraphQLEndpoint endpoint) {
      this.endpoint = requireNonNull(endpoint, "endpoint");
    }

    /** The interface to listen on, 127.0.0.1 by default; {@code 0.0.0.0} means all of them. */
    public Builder host(String address) {
      this.host = requireNonNull(address, "address");
      return this;
    }

    /** The port, 8080 by default. Zero picks a free one. */
    public Builder port(int number) {
      this.port = number;
      return this;
    }

    /** The endpoint's path, {@code /graphql} by default. */
    public Builder path(String absolutePath) {
      this.path = GraphQLHandler.checkPath(absolutePath);
      return this;
    }

    /** Replaces GraphiQL, or turns it off. */
    public Builder ide(Ide page) {
      this.ide = requireNonNull(page, "page");
      return this;
    }

    /**
     * Adds a handler, such as a {@link RouteHandler}. Handlers are asked in the order given, before
     * the endpoint, and a shutdown waits for their requests too.
     */
    public Builder handler(Handler handler) {
      handlers.add(requireNonNull(handler, "handler"));
      return this;
    }

    /** Decides {@code /health/live} on each request. False or an exception gives status 503. */
    public Builder liveness(BooleanSupplier check) {
      this.liveness = requireNonNull(check, "check");
      return this;
    }

    /** Decides {@code /health/ready} on each request, until a shutdown begins. */
    public Builder readiness(BooleanSupplier check) {
      this.readiness = requireNonNull(check, "check");
      return this;
    }

    /**
     * How long to go on serving after readiness fails, for a load balancer to notice. None by
     * default.
     */
    public Builder shutdownDelay(Duration delay) {
      this.shutdownDelay = notNegative("shutdownDelay", delay);
      return this;
    }

    /** How long a shutdown waits for running requests, 25 seconds by default. */
    public Builder shutdownTimeout(Duration timeout) {
      this.shutdownTimeout = notNegative("shutdownTimeout", timeout);
      return this;
    }

    /**
     * Starts the server.
     *
     * @throws IOException if the address cannot be used, with a message fit to show
     */
    public GraphQLServer start() throws IOException {
      GraphQLServer started = new GraphQLServer(this);
      Runtime.getRuntime().addShutdownHook(started.shutdownHook);
      return started;
    }

    private static Duration notNegative(String setting, Duration value) {
      if (value.isNegative()) {
        throw new IllegalArgumentException(setting + " cannot be negative, but is " + value);
      }
      return value;
    }
  }
}
