package io.github.tayberry.quarkus.internal.vertx;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.http.server.AcceptedSocket;
import io.github.tayberry.http.server.SocketConnection;
import io.github.tayberry.http.server.SocketPeer;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.core.http.WebSocketFrame;
import io.vertx.ext.web.RoutingContext;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Joins one of Vert.x's WebSockets to the protocol. */
final class VertxSocket implements SocketPeer {
  private final ServerWebSocket socket;
  private final HttpConnection network;
  private final Vertx vertx;
  private final Executor workers;
  private final AtomicBoolean pinging = new AtomicBoolean();

  private VertxSocket(ServerWebSocket socket, RoutingContext http, Executor workers) {
    this.socket = socket;
    this.network = http.request().connection();
    this.vertx = http.vertx();
    this.workers = workers;
  }

  /** Starts the protocol, on the socket's event loop. */
  static SocketConnection open(
      AcceptedSocket accepted, ServerWebSocket socket, RoutingContext http, Executor workers) {
    VertxSocket peer = new VertxSocket(socket, http, workers);
    socket.pause();
    SocketConnection connection = accepted.open(peer);
    socket.closeHandler(closed -> peer.execute(connection::closed));
    socket.exceptionHandler(peer::fail);
    socket.frameHandler(frame -> peer.receive(frame, connection));
    peer.readMore();
    return connection;
  }

  private void receive(WebSocketFrame frame, SocketConnection connection) {
    switch (frame.type()) {
      case TEXT, CONTINUATION -> {
        ByteBuffer part = ByteBuffer.wrap(frame.binaryData().getBytes());
        boolean last = frame.isFinal();
        execute(() -> connection.receiveText(part, last, this::readMore));
      }
      case BINARY ->
          execute(
              () -> {
                connection.receiveBinary();
                readMore();
              });
      case PING, PONG -> {
        connection.receiveHeartbeat();
        readMore();
      }
      case CLOSE -> readMore();
    }
  }

  private void fail(Throwable failure) {
    if (failure instanceof CorruptedWebSocketFrameException refused) {
      close(refused.closeStatus().code(), refused.closeStatus().reasonText());
    } else {
      // A broken connection is routine.
      abort();
    }
  }

  private void readMore() {
    socket.fetch(1);
  }

  @Override
  public void send(byte[] utf8, Runnable written) {
    socket
        .writeFinalTextFrame(new String(utf8, UTF_8))
        .onSuccess(sent -> written.run())
        .onFailure(failure -> abort());
  }

  @Override
  public void ping() {
    if (pinging.compareAndSet(false, true)) {
      socket.writePing(Buffer.buffer()).onComplete(either -> pinging.set(false));
    }
  }

  @Override
  public void close(int code, String reason) {
    socket.close((short) code, reason);
  }

  @Override
  public void abort() {
    Connections.drop(network);
  }

  @Override
  public void execute(Runnable task) {
    try {
      workers.execute(task);
    } catch (RejectedExecutionException stopped) {
      abort();
    }
  }

  @Override
  public Runnable schedule(Runnable task, Duration delay) {
    long timer = vertx.setTimer(Math.max(1, delay.toMillis()), due -> execute(task));
    return () -> vertx.cancelTimer(timer);
  }
}
