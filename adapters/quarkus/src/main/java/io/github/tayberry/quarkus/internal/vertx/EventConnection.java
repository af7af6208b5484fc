package io.github.tayberry.quarkus.internal.vertx;

import io.github.tayberry.http.server.EventStream;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.CompletionStage;

/** Writes one stream of server-sent events, and cancels it when the client goes away or stalls. */
record EventConnection(EventStream events, HttpServerResponse response, Vertx vertx)
    implements EventStream.Sink {
  private static final Duration LONGEST_WRITE = Duration.ofSeconds(30);

  static void open(EventStream events, RoutingContext http) {
    HttpServerResponse response = http.response().setChunked(true);
    Vertx vertx = http.vertx();
    http.addEndHandler(
        ended -> {
          if (ended.failed()) {
            events.cancel();
          }
        });
    long keepAlive =
        vertx.setPeriodic(events.keepAliveInterval().toMillis(), tick -> events.keepAlive());
    events.start(new EventConnection(events, response, vertx));
    events
        .ended()
        .thenRun(
            () -> {
              vertx.cancelTimer(keepAlive);
              if (!response.ended()) {
                giveUp(http);
              }
            });
  }

  @Override
  public CompletionStage<?> write(byte[] bytes, boolean last) {
    long stall = vertx.setTimer(LONGEST_WRITE.toMillis(), late -> events.cancel());
    Buffer content = Buffer.buffer(bytes);
    return (last ? response.end(content) : response.write(content))
        .onComplete(either -> vertx.cancelTimer(stall))
        .toCompletionStage();
  }

  /** In HTTP/1, a response that has begun can be given up only with its connection. */
  private static void giveUp(RoutingContext http) {
    if (http.request().version() == HttpVersion.HTTP_2) {
      http.response().reset();
    } else {
      Connections.drop(http.request().connection());
    }
  }
}
