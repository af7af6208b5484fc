package io.github.tayberry.http.server;

import java.time.Duration;
import java.util.concurrent.CompletionStage;

/**
 * One subscription as server-sent events, for a server's adapter to send. It holds no thread and at
 * most one event: the next is asked for when the last has been written. No method blocks.
 *
 * <p>Only Tayberry implements this, and it may gain methods.
 */
public interface EventStream {
  /** Starts writing, with a comment that makes the server send the headers. Call it once. */
  void start(Sink connection);

  /** How often to call {@link #keepAlive}. */
  Duration keepAliveInterval();

  /** Writes a comment, so that proxies keep the connection and a dead one is noticed. */
  void keepAlive();

  /** Tells the client that the server is stopping, and ends the stream. */
  void shutDown();

  /** Ends the stream with nothing more written, because the client has gone. */
  void cancel();

  /** Completes when the last bytes are written, a write fails or the stream is cancelled. */
  CompletionStage<?> ended();

  /** The connection to the client. */
  @FunctionalInterface
  interface Sink {
    /** Sends bytes without blocking. It is not called again until the result completes. */
    CompletionStage<?> write(byte[] bytes, boolean last);
  }
}
