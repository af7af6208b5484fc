package io.github.tayberry.jetty;

import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.SocketEndpoint;
import io.github.tayberry.http.SocketEndpoint.Upgrade;
import io.github.tayberry.http.SocketSettings;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
  private final Supplier<SocketEndpoint> factory;
  private final Handshaker handshaker = Handshaker.newInstance();
  private final WebSocketComponents components = new WebSocketComponents();
  private volatile SocketEndpoint sockets;
  private volatile boolean stopping;

  WebSockets(GraphQLEndpoint endpoint, SocketSettings settings) {
    this.factory = () -> new SocketEndpoint(endpoint, settings);
    this.sockets = factory.get();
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
    return sockets.shutDown();
  }

  @Override
  public boolean isShutdown() {
    return stopping;
  }

  @Override
  protected void doStart() throws Exception {
    stopping = false;
    sockets = factory.get();
    super.doStart();
  }

  private @Nullable FrameHandler negotiate(
      ServerUpgradeRequest request, ServerUpgradeResponse response, Callback callback) {
    Upgrade upgrade =
        sockets.upgrade(
            new JettyRequest(request, InputStream.nullInputStream()), request.getSubProtocols());
    EndpointResponse answer = upgrade.response();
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
    SocketEndpoint.Accepted accepted = upgrade.accepted();
    if (accepted == null) {
      response.setStatus(answer.status());
      response.write(true, ByteBuffer.wrap(answer.body()), callback);
      return null;
    }
    response.setAcceptedSubProtocol(accepted.protocol());
    // Compression would take some 300 KB for each socket.
    response.setExtensions(List.of());
    return new JettySocket(accepted.connection(), server);
  }
}
