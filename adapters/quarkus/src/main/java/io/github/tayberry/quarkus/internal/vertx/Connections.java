package io.github.tayberry.quarkus.internal.vertx;

import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.impl.HttpServerConnection;

/** What Vert.x's public API cannot do with a connection. */
final class Connections {
  private Connections() {}

  /** Closes at once. Vert.x would first wait for its writes, which a stalled client never takes. */
  @SuppressWarnings("FutureReturnValueIgnored") // The close handlers follow.
  static void drop(HttpConnection connection) {
    ((HttpServerConnection) connection).channelHandlerContext().close();
  }
}
