package io.github.tayberry.http.server;

import java.time.Duration;

/** An open WebSocket, as a server's adapter shows it to a {@link SocketConnection}. None blocks. */
public interface SocketPeer {
  /**
   * Sends a text message. It then runs {@code written}, or {@link SocketConnection#closed} if the
   * write failed. No second message is sent before that.
   */
  void send(byte[] utf8, Runnable written);

  /** Sends a ping frame. */
  void ping();

  /** Sends a close frame, whose reason fits in one. */
  void close(int code, String reason);

  /** Drops the network connection. */
  void abort();

  /** Runs a task that may block, on another thread. */
  void execute(Runnable task);

  /** Runs a brief task later, and returns what cancels it. */
  Runnable schedule(Runnable task, Duration delay);
}
