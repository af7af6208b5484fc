package io.github.tayberry.http.server;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletionStage;

/**
 * The protocol on one WebSocket. A server's adapter passes on what the client sends, one frame at a
 * time, and answers ping frames itself. A connection holds no thread.
 *
 * <p>Only Tayberry implements this, and it may gain methods.
 */
public interface SocketConnection {
  /**
   * Takes a frame of a text message, and may block on the application's hooks.
   *
   * @param part the frame's bytes, which are not used after this returns
   * @param last whether the frame ends its message
   * @param readMore runs when the adapter may read the next frame, which is not before the replies
   *     to this one have been written
   */
  void receiveText(ByteBuffer part, boolean last, Runnable readMore);

  /** Takes a frame of a binary message, which neither protocol has. */
  void receiveBinary();

  /** Takes a ping or a pong frame, which shows that the client is alive. */
  void receiveHeartbeat();

  /**
   * Answers the queries and mutations that it has taken, and then closes as "going away".
   * Subscriptions are not completed, so clients start them again when they reconnect.
   */
  void shutDown();

  /** Frees everything, once the socket has closed for any reason. It can be called again. */
  void closed();

  /** Completes when {@link #closed} has been called. */
  CompletionStage<?> ended();
}
