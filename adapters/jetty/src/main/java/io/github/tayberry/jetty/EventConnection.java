package io.github.tayberry.jetty;

import io.github.tayberry.http.server.EventStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.ConnectionMetaData;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Invocable.InvocationType;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/** Writes one stream of server-sent events, and cancels it when the client goes away. */
final class EventConnection implements EventStream.Sink {
  private final EventStream events;
  private final Response response;
  private final Scheduler scheduler;

  /** The socket, if this stream has it to itself, as in HTTP/1. */
  private final @Nullable EndPoint socket;

  private Scheduler.@Nullable Task nextKeepAlive;
  private boolean ended;
  private volatile Callback.@Nullable Completable lastWrite;

  private EventConnection(EventStream events, Request request, Response response) {
    this.events = events;
    this.response = response;
    this.scheduler = request.getComponents().getScheduler();
    ConnectionMetaData connection = request.getConnectionMetaData();
    boolean shared = connection.getHttpVersion().getVersion() > HttpVersion.HTTP_1_1.getVersion();
    this.socket = shared ? null : connection.getConnection().getEndPoint();
  }

  static void open(EventStream events, Request request, Response response, Callback callback) {
    EventConnection connection = new EventConnection(events, request, response);
    request.addFailureListener(failure -> events.cancel());
    if (connection.socket != null) {
      response.getHeaders().put(HttpHeader.CONNECTION, HttpHeaderValue.CLOSE);
      connection.watch(connection.socket);
    }
    connection.scheduleKeepAlive();
    events.start(connection);
    events.ended().thenRun(() -> connection.end(callback));
  }

  @Override
  public CompletionStage<?> write(byte[] bytes, boolean last) {
    Callback.Completable written = new Callback.Completable();
    if (last) {
      lastWrite = written;
    }
    response.write(last, ByteBuffer.wrap(bytes), written);
    return written;
  }

  /**
   * Jetty does not read an HTTP/1 socket during a response, so it would miss the client's close.
   */
  private void watch(EndPoint watched) {
    watched.tryFillInterested(
        Callback.from(
            InvocationType.NON_BLOCKING,
            () -> {
              if (isQuiet(watched)) {
                watch(watched);
              } else {
                events.cancel();
              }
            },
            failure -> {
              // The idle timeout ends the wait too, without closing anything.
              if (watched.isOpen() && failure instanceof TimeoutException) {
                watch(watched);
              } else {
                events.cancel();
              }
            }));
  }

  private static boolean isQuiet(EndPoint watched) {
    try {
      return watched.fill(BufferUtil.allocate(256)) >= 0;
    } catch (IOException reset) {
      return false;
    }
  }

  private synchronized void scheduleKeepAlive() {
    if (!ended) {
      nextKeepAlive =
          scheduler.schedule(
              () -> {
                events.keepAlive();
                scheduleKeepAlive();
              },
              events.keepAliveInterval());
    }
  }

  private void end(Callback callback) {
    synchronized (this) {
      ended = true;
      if (nextKeepAlive != null) {
        nextKeepAlive.cancel();
      }
    }
    Callback.Completable last = lastWrite;
    boolean whole = last != null && last.isDone() && !last.isCompletedExceptionally();
    if (socket != null) {
      socket.close();
    }
    if (whole) {
      callback.succeeded();
    } else {
      callback.failed(new EofException("The stream of events was cancelled"));
    }
  }
}
