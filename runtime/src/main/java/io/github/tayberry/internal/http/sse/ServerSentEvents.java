package io.github.tayberry.internal.http.sse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.http.server.EventStream;
import io.github.tayberry.internal.http.Operations;
import io.github.tayberry.internal.http.Refusal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Writes one subscription's responses as events, each when the last has been written. */
public final class ServerSentEvents implements EventStream {
  private static final byte[] COMMENT = ":\n\n".getBytes(UTF_8);
  private static final String COMPLETE = "event: complete\ndata:\n\n";

  private final Operations operations;
  private final GraphQLRequest request;
  private final Duration keepAliveInterval;
  private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();

  // All guarded by this, which is never held during a call to the sink or the subscription.
  private Flow.@Nullable Subscription subscription;
  private @Nullable Sink sink;
  private byte @Nullable [] event;
  private byte @Nullable [] farewell;
  private boolean commentDue = true;
  private boolean writing;
  private boolean closing;

  public ServerSentEvents(
      Operations operations, GraphQLRequest request, Duration keepAliveInterval) {
    this.operations = operations;
    this.request = request;
    this.keepAliveInterval = keepAliveInterval;
  }

  @Override
  public void start(Sink connection) {
    synchronized (this) {
      sink = connection;
    }
    flush();
  }

  @Override
  public Duration keepAliveInterval() {
    return keepAliveInterval;
  }

  @Override
  public void keepAlive() {
    synchronized (this) {
      commentDue = true;
    }
    flush();
  }

  @Override
  public void shutDown() {
    fail(Refusal.unavailable("The server is shutting down. Subscribe again."));
  }

  @Override
  public void cancel() {
    synchronized (this) {
      closing = true;
      event = null;
      farewell = null;
    }
    unsubscribe();
    ended.complete(null);
  }

  @Override
  public CompletionStage<?> ended() {
    return ended.minimalCompletionStage();
  }

  /** Subscribes before the headers go out, so that a client who has them misses no event. */
  public void subscribe() {
    operations.api().subscribe(request).subscribe(new Responses());
  }

  /** A whole stream that holds one response. */
  public static byte[] only(byte[] json) {
    return (next(json) + COMPLETE).getBytes(UTF_8);
  }

  // An application's encoder may write several lines, and each needs the prefix.
  private static String next(byte[] json) {
    StringBuilder text = new StringBuilder("event: next\n");
    new String(json, UTF_8)
        .lines()
        .forEach(line -> text.append("data: ").append(line).append('\n'));
    return text.append('\n').toString();
  }

  private void fail(Throwable failure) {
    closeWith(only(operations.encodeError(Operations.shown(failure))));
  }

  private void closeWith(byte[] last) {
    synchronized (this) {
      if (closing) {
        return;
      }
      closing = true;
      farewell = last;
    }
    unsubscribe();
    flush();
  }

  private void unsubscribe() {
    Flow.Subscription active;
    synchronized (this) {
      active = subscription;
      subscription = null;
    }
    if (active != null) {
      active.cancel();
    }
  }

  /** Loops while writes finish at once, so that a fast publisher cannot overflow the stack. */
  private void flush() {
    for (Write write = claim(); write != null; write = claim()) {
      Write current = write;
      CompletableFuture<Boolean> written = write.send();
      if (!written.isDone()) {
        CompletionStage<Boolean> later = written;
        later.thenAccept(
            succeeded -> {
              finish(current, succeeded);
              flush();
            });
        return;
      }
      finish(write, written.join());
    }
  }

  private synchronized @Nullable Write claim() {
    if (writing || sink == null || ended.isDone()) {
      return null;
    }
    Write write;
    if (event != null) {
      write = new Write(sink, event, Kind.EVENT);
      event = null;
    } else if (farewell != null) {
      write = new Write(sink, farewell, Kind.LAST);
      farewell = null;
    } else if (commentDue && !closing) {
      write = new Write(sink, COMMENT, Kind.COMMENT);
    } else {
      return null;
    }
    commentDue = false;
    writing = true;
    return write;
  }

  private void finish(Write write, boolean succeeded) {
    if (!succeeded || write.kind == Kind.LAST) {
      cancel();
      return;
    }
    Flow.Subscription active;
    synchronized (this) {
      active = subscription;
    }
    if (write.kind == Kind.EVENT && active != null) {
      active.request(1);
    }
    synchronized (this) {
      writing = false;
    }
  }

  private enum Kind {
    EVENT,
    COMMENT,
    LAST
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Write(Sink sink, byte[] bytes, Kind kind) {
    CompletableFuture<Boolean> send() {
      try {
        return sink.write(bytes, kind == Kind.LAST)
            .handle((nothing, failure) -> failure == null)
            .toCompletableFuture();
      } catch (RuntimeException closed) {
        return CompletableFuture.completedFuture(false);
      }
    }
  }

  private final class Responses implements Flow.Subscriber<GraphQLResponse> {
    @Override
    public void onSubscribe(Flow.Subscription started) {
      boolean wanted;
      synchronized (ServerSentEvents.this) {
        wanted = !closing;
        subscription = started;
      }
      if (wanted) {
        started.request(1);
      } else {
        unsubscribe();
      }
    }

    @Override
    public void onNext(GraphQLResponse response) {
      byte[] frame;
      try {
        frame = next(operations.encode(request, response)).getBytes(UTF_8);
      } catch (RuntimeException failure) {
        fail(failure);
        return;
      }
      synchronized (ServerSentEvents.this) {
        if (!closing) {
          event = frame;
        }
      }
      flush();
    }

    @Override
    public void onError(Throwable failure) {
      fail(failure);
    }

    @Override
    public void onComplete() {
      closeWith(COMPLETE.getBytes(UTF_8));
    }
  }
}
