package io.github.tayberry.jetty;

import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.server.EventStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.AbstractLifeCycle;
import org.eclipse.jetty.util.component.Graceful;

/**
 * Passes requests to an endpoint and sends its responses. As a handler's bean it hears of a
 * graceful stop, at which it ends its streams and waits for its requests and their background work.
 */
final class Responder extends AbstractLifeCycle implements Graceful {
  private final Function<EndpointRequest, EndpointResponse> endpoint;
  private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile CompletableFuture<Void> drained = new CompletableFuture<>();
  private volatile boolean stopping;

  Responder(Function<EndpointRequest, EndpointResponse> endpoint) {
    this.endpoint = endpoint;
  }

  void respond(Request request, Response response, Callback callback) {
    // A connection is not idle while its operation runs. Stalled reads and writes still time out.
    request.addIdleTimeoutListener(timeout -> false);
    unfinished.incrementAndGet();
    BodyStream body = new BodyStream(request);
    try {
      EndpointResponse answer;
      try (body) {
        answer = endpoint.apply(new JettyRequest(request, body));
      }
      send(answer, body, request, response, callback);
    } finally {
      finishOne();
    }
  }

  @Override
  public CompletableFuture<Void> shutdown() {
    stopping = true;
    unfinished.incrementAndGet();
    streams.forEach(EventStream::shutDown);
    finishOne();
    return drained;
  }

  @Override
  public boolean isShutdown() {
    return stopping;
  }

  @Override
  protected void doStart() {
    stopping = false;
    drained = new CompletableFuture<>();
  }

  @Override
  protected void doStop() {
    streams.forEach(EventStream::cancel);
  }

  private void send(
      EndpointResponse answer,
      BodyStream body,
      Request request,
      Response response,
      Callback callback) {
    response.setStatus(answer.status());
    HttpFields.Mutable headers = response.getHeaders();
    answer.headers().forEach((name, values) -> values.forEach(value -> headers.add(name, value)));
    Runnable work = answer.backgroundWork().map(tasks -> later(tasks, request)).orElse(null);
    EventStream events = answer.events().orElse(null);
    if (events != null) {
      stream(events, request, response, callback);
      if (work != null) {
        work.run();
      }
      return;
    }
    Callback sent = work == null ? callback : Callback.from(callback, work);
    Runnable write = () -> response.write(true, ByteBuffer.wrap(answer.body()), sent);
    // Many clients read nothing until they have sent everything, and would see a broken
    // connection in place of the refusal. One that sent Expect may be waiting for the answer.
    if (answer.status() >= 400
        && (body.wasAskedFor() || !request.getHeaders().contains(HttpHeader.EXPECT))) {
      body.discard(write);
    } else {
      write.run();
    }
  }

  private void stream(EventStream events, Request request, Response response, Callback callback) {
    streams.add(events);
    unfinished.incrementAndGet();
    events.ended().thenRun(() -> streams.remove(events));
    EventConnection.open(events, request, response, Callback.from(callback, this::finishOne));
    if (stopping) {
      events.shutDown();
    }
  }

  /** Counts the work from now on, and gives what starts it. */
  private Runnable later(Runnable work, Request request) {
    Executor threads = request.getComponents().getExecutor();
    unfinished.incrementAndGet();
    Runnable counted =
        () -> {
          try {
            work.run();
          } finally {
            finishOne();
          }
        };
    return () -> {
      try {
        threads.execute(counted);
      } catch (RejectedExecutionException stopped) {
        counted.run();
      }
    };
  }

  private void finishOne() {
    if (unfinished.decrementAndGet() == 0 && stopping) {
      drained.complete(null);
    }
  }
}
