package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.http.server.SocketConnection;
import io.github.tayberry.http.server.SocketPeer;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.jetty.server.Components;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/** Joins one of Jetty's WebSockets to the protocol. Jetty's frame API needs no reflection. */
final class JettySocket implements FrameHandler {
  private final Function<SocketPeer, SocketConnection> opener;
  private final Executor executor;
  private final Scheduler scheduler;
  private volatile @Nullable Open open;

  JettySocket(Function<SocketPeer, SocketConnection> opener, Components components) {
    this.opener = opener;
    this.executor = components.getExecutor();
    this.scheduler = components.getScheduler();
  }

  @Override
  public void onOpen(CoreSession session, Callback callback) {
    // The protocol finds dead clients by pinging them, and a quiet subscriber is not idle.
    session.setIdleTimeout(Duration.ZERO);
    session.addIdleTimeoutListener(timeout -> false);
    callback.succeeded();
    open = new Open(session, opener.apply(new Peer(session)));
    if (session.isClosed()) {
      release();
    } else {
      session.demand();
    }
  }

  @Override
  public void onFrame(Frame frame, Callback callback) {
    CoreSession session = requireNonNull(open).session();
    SocketConnection connection = open.connection();
    ByteBuffer payload = frame.hasPayload() ? frame.getPayload() : BufferUtil.EMPTY_BUFFER;
    switch (frame.getOpCode()) {
      case OpCode.TEXT, OpCode.CONTINUATION ->
          connection.receiveText(payload, frame.isFin(), session::demand);
      case OpCode.BINARY -> {
        connection.receiveBinary();
        session.demand();
      }
      case OpCode.PING -> {
        connection.receiveHeartbeat();
        // Reading waits for the write, so that pongs cannot pile up.
        Frame pong = new Frame(OpCode.PONG, BufferUtil.copy(payload));
        session.sendFrame(pong, Callback.from(session::demand), false);
      }
      case OpCode.PONG -> {
        connection.receiveHeartbeat();
        session.demand();
      }
      default -> {
        // Jetty answers a close frame itself.
      }
    }
    callback.succeeded();
  }

  @Override
  public void onError(Throwable cause, Callback callback) {
    // A broken connection is routine, and onClosed follows.
    callback.succeeded();
  }

  @Override
  public void onClosed(CloseStatus status, Callback callback) {
    release();
    callback.succeeded();
  }

  private void release() {
    if (open != null) {
      open.connection().closed();
    }
  }

  private record Open(CoreSession session, SocketConnection connection) {}

  private final class Peer implements SocketPeer {
    private final CoreSession session;
    private final AtomicBoolean pinging = new AtomicBoolean();

    Peer(CoreSession session) {
      this.session = session;
    }

    @Override
    public void send(byte[] utf8, Runnable written) {
      Frame frame = new Frame(OpCode.TEXT, ByteBuffer.wrap(utf8));
      session.sendFrame(frame, Callback.from(written, failure -> abort()), false);
    }

    @Override
    public void ping() {
      if (pinging.compareAndSet(false, true)) {
        session.sendFrame(new Frame(OpCode.PING), Callback.from(() -> pinging.set(false)), false);
      }
    }

    @Override
    public void close(int code, String reason) {
      session.close(code, reason, Callback.NOOP);
    }

    @Override
    public void abort() {
      session.abort();
      release();
    }

    @Override
    public void execute(Runnable task) {
      try {
        executor.execute(task);
      } catch (RejectedExecutionException stopped) {
        abort();
      }
    }

    @Override
    public Runnable schedule(Runnable task, Duration delay) {
      // Jetty's one timer thread must not run the application's code, as closing does.
      return scheduler.schedule(() -> execute(task), delay)::cancel;
    }
  }
}
