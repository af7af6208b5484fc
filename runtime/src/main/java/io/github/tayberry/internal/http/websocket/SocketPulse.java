package io.github.tayberry.internal.http.websocket;

import io.github.tayberry.http.server.SocketPeer;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Pings a socket's client, and closes one that has stopped answering or reading. */
final class SocketPulse {
  private static final System.Logger LOG = System.getLogger("io.github.tayberry");
  private static final int PATIENCE_IN_BEATS = 2;

  private final SocketPeer peer;
  private final SocketOutbox outbox;
  private final Duration interval;
  private final AtomicInteger unansweredBeats = new AtomicInteger();
  private volatile boolean listening = true;
  private volatile byte @Nullable [] keepAlive;
  private volatile boolean keepAliveQueued;
  private volatile Runnable cancel = () -> {};

  SocketPulse(SocketPeer peer, SocketOutbox outbox, Duration interval) {
    this.peer = peer;
    this.outbox = outbox;
    this.interval = interval;
  }

  void start() {
    scheduleBeat(0, 0);
  }

  void stop() {
    cancel.run();
  }

  void heard() {
    unansweredBeats.set(0);
  }

  /** Says whether the socket is being read. While it is not, silence is not the client's fault. */
  void listening(boolean listening) {
    this.listening = listening;
    heard();
  }

  /** Sends this message now and with every ping. */
  void repeat(byte[] message) {
    keepAlive = message;
    outbox.send(message);
  }

  private void scheduleBeat(long write, int stalledBeats) {
    cancel = peer.schedule(() -> beat(write, stalledBeats), interval);
  }

  private void beat(long earlierWrite, int earlierStalledBeats) {
    if (outbox.isClosing()) {
      return;
    }
    long write = outbox.currentWrite();
    int stalledBeats = write != 0 && write == earlierWrite ? earlierStalledBeats + 1 : 0;
    boolean silent = listening && unansweredBeats.incrementAndGet() > PATIENCE_IN_BEATS;
    if (stalledBeats >= PATIENCE_IN_BEATS || (silent && write != 0)) {
      drop("The client does not read its messages.");
    } else if (silent) {
      drop("The client does not answer pings.");
    } else {
      scheduleBeat(write, stalledBeats);
      peer.ping();
      byte[] message = keepAlive;
      if (message != null && !keepAliveQueued) {
        keepAliveQueued = true;
        outbox.send(message, () -> true, () -> keepAliveQueued = false);
      }
    }
  }

  private void drop(String reason) {
    LOG.log(Level.INFO, "Closing a WebSocket. " + reason);
    outbox.close(CloseCode.UNRESPONSIVE, reason);
  }
}
