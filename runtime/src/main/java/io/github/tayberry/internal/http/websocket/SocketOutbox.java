package io.github.tayberry.internal.http.websocket;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.http.server.SocketPeer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a socket's messages one at a time, and last its close frame. It stays short because each
 * sender waits for its last message to be written. It calls nothing while it holds its lock.
 */
final class SocketOutbox {
  private static final int MAX_REASON_BYTES = 123;
  private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(5);

  private final SocketPeer peer;
  private final Runnable onClosing;
  private final Deque<Entry> queue = new ArrayDeque<>();
  private boolean draining;
  private boolean writing;
  private boolean closing;
  private long writes;
  private volatile Runnable cancelAbort = () -> {};

  SocketOutbox(SocketPeer peer, Runnable onClosing) {
    this.peer = peer;
    this.onClosing = onClosing;
  }

  void send(byte[] message) {
    send(message, () -> true, () -> {});
  }

  /** Sends a message if it is still wanted when its turn comes. {@code done} runs either way. */
  void send(byte[] message, BooleanSupplier wanted, Runnable done) {
    synchronized (this) {
      if (closing) {
        return;
      }
      queue.add(new Entry(message, wanted, done));
    }
    drain();
  }

  /** Runs a task once all that is queued now has been written. */
  void whenFlushed(Runnable task) {
    synchronized (this) {
      queue.add(new Entry(new byte[0], () -> false, task));
    }
    drain();
  }

  /** Closes after what is queued, and drops a client that does not take that and answer in time. */
  void close(CloseCode code, String reason) {
    synchronized (this) {
      if (closing) {
        return;
      }
      closing = true;
    }
    onClosing.run();
    cancelAbort = peer.schedule(peer::abort, TIME_TO_CLOSE);
    whenFlushed(() -> peer.close(code.number, shortened(reason)));
  }

  void closed() {
    synchronized (this) {
      closing = true;
      queue.clear();
    }
    cancelAbort.run();
  }

  synchronized boolean isClosing() {
    return closing;
  }

  /** A number that identifies the write under way, or 0 if there is none. */
  synchronized long currentWrite() {
    return writing ? writes : 0;
  }

  /** A loop, since most writes complete at once and recursion would overflow the stack. */
  private void drain() {
    synchronized (this) {
      if (draining) {
        return;
      }
      draining = true;
    }
    for (Entry entry = next(); entry != null; entry = next()) {
      Runnable done = entry.done();
      if (entry.wanted().getAsBoolean()) {
        peer.send(entry.message(), () -> finish(done));
      } else {
        finish(done);
      }
    }
  }

  private synchronized @Nullable Entry next() {
    if (writing || queue.isEmpty()) {
      draining = false;
      return null;
    }
    writing = true;
    writes++;
    return queue.remove();
  }

  private void finish(Runnable done) {
    synchronized (this) {
      writing = false;
    }
    done.run();
    drain();
  }

  private static String shortened(String reason) {
    ByteBuffer bytes = ByteBuffer.allocate(MAX_REASON_BYTES);
    // The encoder stops before the first character that does not fit.
    UTF_8.newEncoder().encode(CharBuffer.wrap(reason), bytes, true);
    return new String(bytes.array(), 0, bytes.position(), UTF_8);
  }

  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(byte[] message, BooleanSupplier wanted, Runnable done) {}
}
