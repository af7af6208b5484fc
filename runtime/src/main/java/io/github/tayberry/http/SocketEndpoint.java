package io.github.tayberry.http;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Serves a {@link GraphQLEndpoint}'s operations over WebSocket, by {@code graphql-transport-ws} and
 * the legacy {@code graphql-ws}. It is for a server's adapter, and safe to share between threads.
 */
public final class SocketEndpoint {
  final GraphQLEndpoint http;
  final SocketSettings settings;
  private final Set<SocketConnection> connections = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<Void> allClosed = new CompletableFuture<>();
  private volatile boolean shuttingDown;

  /** WebSockets that share an endpoint's API, hooks, trusted documents and CORS policy. */
  public SocketEndpoint(GraphQLEndpoint endpoint, SocketSettings settings) {
    this.http = requireNonNull(endpoint, "endpoint");
    this.settings = requireNonNull(settings, "settings");
  }

  /**
   * Decides on a request to upgrade. It blocks on the endpoint's hooks.
   *
   * @param protocols the subprotocols that the client offers
   */
  public Upgrade upgrade(EndpointRequest request, List<String> protocols) {
    AtomicReference<@Nullable Accepted> accepted = new AtomicReference<>();
    EndpointResponse response =
        http.handle(
            request,
            exchange -> {
              check(request);
              SocketProtocol protocol = SocketProtocol.choose(protocols);
              Operations.Sender sender = exchange.sender();
              accepted.set(
                  new Accepted(protocol.subprotocol(), peer -> open(peer, protocol, sender)));
              return new EndpointResponse(101, Map.of(), new byte[0]);
            });
    return new Upgrade(response, accepted.get());
  }

  /**
   * Has every socket answer the queries and mutations that it has taken, and then close as "going
   * away". Subscriptions are not completed, so clients start them again when they reconnect.
   *
   * @return completes when the last socket has closed
   */
  public CompletableFuture<Void> shutDown() {
    shuttingDown = true;
    connections.forEach(SocketConnection::shutDown);
    completeShutdown();
    return allClosed.copy();
  }

  void closed(SocketConnection connection) {
    connections.remove(connection);
    completeShutdown();
  }

  private void check(EndpointRequest request) {
    if (settings.maxSockets == 0) {
      throw Refusal.badRequest("WebSockets are turned off (maxSockets).");
    }
    // A browser sends cookies with any site's upgrade, and applies no CORS check of its own.
    if (!http.operations().allowsOrigin(request)) {
      throw new ApiException(ErrorCode.FORBIDDEN, "CORS does not allow this origin a WebSocket.");
    }
    if (connections.size() >= settings.maxSockets) {
      throw Refusal.unavailable(
          "The server is at its limit of " + settings.maxSockets + " WebSockets (maxSockets).");
    }
  }

  private SocketConnection open(
      SocketPeer peer, SocketProtocol protocol, Operations.Sender sender) {
    SocketConnection connection = new SocketConnection(this, peer, protocol, sender);
    connections.add(connection);
    connection.start();
    if (shuttingDown) {
      connection.shutDown();
    }
    return connection;
  }

  private void completeShutdown() {
    if (shuttingDown && connections.isEmpty()) {
      allClosed.complete(null);
    }
  }

  /**
   * The answer to a request to upgrade.
   *
   * @param response the refusal to send, or else the headers and background work of the upgrade
   * @param accepted null if the request is refused
   */
  public record Upgrade(EndpointResponse response, @Nullable Accepted accepted) {}

  /**
   * A socket that the server should open.
   *
   * @param protocol the subprotocol to name in the response
   * @param connection makes the connection, once the socket is open
   */
  public record Accepted(String protocol, Function<SocketPeer, SocketConnection> connection) {}
}
