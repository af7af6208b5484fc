package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.server.AcceptedSocket;
import io.github.tayberry.http.server.SocketConnection;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.server.Components;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.ContainerLifeCycle;
import org.eclipse.jetty.util.component.Graceful;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.WebSocketComponents;
import org.eclipse.jetty.websocket.core.server.Handshaker;
import org.eclipse.jetty.websocket.core.server.ServerUpgradeRequest;
import org.eclipse.jetty.websocket.core.server.ServerUpgradeResponse;
import org.jspecify.annotations.Nullable;

/** Upgrades requests to WebSockets. As a handler's bean, it closes them at a graceful stop. */
final class WebSockets extends ContainerLifeCycle implements Graceful {
  private final GraphQLEndpoint endpoint;
  private final Handshaker handshaker = Handshaker.newInstance();
  private final WebSocketComponents components = new WebSocketComponents();
  private final Set<SocketConnection> connections = ConcurrentHashMap.newKeySet();
  private volatile CompletableFuture<Void> allClosed = new CompletableFuture<>();
  private volatile boolean stopping;

  WebSockets(GraphQLEndpoint endpoint) {
    this.endpoint = requireNonNull(endpoint, "endpoint");
    installBean(components);
  }

  /** Answers a request to upgrade, and returns false for any other request. */
  boolean handle(Request request, Response response, Callback callback) {
    return handshaker.isWebSocketUpgradeRequest(request)
        && handshaker.upgradeRequest(
            this::negotiate, request, response, callback, components, null);
  }

  @Override
  public CompletableFuture<Void> shutdown() {
    stopping = true;
    connections.forEach(SocketConnection::shutDown);
    completeShutdown();
    return allClosed.copy();
  }

  @Override
  public boolean isShutdown() {
    return stopping;
  }

  @Override
  protected void doStart() throws Exception {
    stopping = false;
    allClosed = new CompletableFuture<>();
    super.doStart();
  }

  private @Nullable FrameHandler negotiate(
      ServerUpgradeRequest request, ServerUpgradeResponse response, Callback callback) {
    EndpointResponse answer =
        endpoint.upgrade(
            new JettyRequest(request, InputStream.nullInputStream()), request.getSubProtocols());

    Components server = request.getComponents();
    answer
        .headers()
        .forEach((name, values) -> values.forEach(value -> response.getHeaders().add(name, value)));
    answer
        .backgroundWork()
        .ifPresent(
            work ->
                Request.addCompletionListener(
                    request, failure -> server.getExecutor().execute(work)));
    AcceptedSocket accepted = answer.socket().orElse(null);
    if (accepted == null) {
      response.setStatus(answer.status());
      response.write(true, ByteBuffer.wrap(answer.body()), callback);
      return null;
    }
    response.setAcceptedSubProtocol(accepted.protocol());
    // Compression would take some 300 KB for each socket.
    response.setExtensions(List.of());
    return new JettySocket(peer -> track(accepted.open(peer)), server);
  }

  private SocketConnection track(SocketConnection connection) {
    connections.add(connection);
    connection
        .ended()
        .thenRun(
            () -> {
              connections.remove(connection);
              completeShutdown();
            });
    if (stopping) {
      connection.shutDown();
    }
    return connection;
  }

  private void completeShutdown() {
    if (stopping && connections.isEmpty()) {
      allClosed.complete(null);
    }
  }
}
