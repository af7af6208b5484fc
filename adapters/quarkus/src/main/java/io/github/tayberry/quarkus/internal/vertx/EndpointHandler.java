package io.github.tayberry.quarkus.internal.vertx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.graphiql.IdePages;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.server.AcceptedSocket;
import io.github.tayberry.http.server.EventStream;
import io.github.tayberry.http.server.SocketConnection;
import io.quarkus.runtime.ExecutorRecorder;
import io.quarkus.vertx.http.runtime.VertxInputStream;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Passes requests to an endpoint and sends its responses, streams and sockets. */
public final class EndpointHandler {
  private static final String PROTOCOLS = "Sec-WebSocket-Protocol";

  private final GraphQLEndpoint endpoint;
  private final boolean graphiQL;
  private final Duration readTimeout;
  private final Executor workers = ExecutorRecorder.getCurrent();

  /** What ends each open stream and socket. */
  private final Set<Runnable> open = ConcurrentHashMap.newKeySet();

  public EndpointHandler(GraphQLEndpoint endpoint, boolean graphiQL, Duration readTimeout) {
    this.endpoint = endpoint;
    this.graphiQL = graphiQL;
    this.readTimeout = readTimeout;
  }

  /**
   * Answers a request, on a thread that may block.
   *
   * @param scope runs the endpoint, and so all of the application's code
   */
  public void handle(
      RoutingContext http, Function<Supplier<EndpointResponse>, EndpointResponse> scope) {
    if (http.request().headers().contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true)) {
      VertxRequest request = new VertxRequest(http, InputStream.nullInputStream());
      send(http, scope.apply(() -> endpoint.upgrade(request, protocols(http.request()))));
      return;
    }
    VertxRequest request = new VertxRequest(http, bodyOf(http));
    IdePages.Content page = graphiQL ? IdePages.graphiQL(request).orElse(null) : null;
    if (page != null) {
      page.headers().forEach(http.response()::putHeader);
      http.response().end(Buffer.buffer(page.body()));
    } else {
      send(http, scope.apply(() -> endpoint.handle(request)));
    }
    discardRest(http.request());
  }

  /** Tells the clients of streams and sockets that the server is stopping. */
  public void shutDown() {
    open.forEach(Runnable::run);
  }

  private InputStream bodyOf(RoutingContext http) {
    // Another extension's handler may have read the body for every route.
    return http.body().available()
        ? new ByteArrayInputStream(
            requireNonNullElse(http.body().buffer(), Buffer.buffer()).getBytes())
        : new VertxInputStream(http, readTimeout.toMillis());
  }

  /** A body that is left unread would hold up the connection's next request. */
  private static void discardRest(HttpServerRequest request) {
    try {
      request.handler(unread -> {});
      request.resume();
    } catch (IllegalStateException alreadyRead) {
      // Vert.x takes no handler for a request that has ended.
    }
  }

  private void send(RoutingContext http, EndpointResponse answer) {
    HttpServerResponse response = http.response();
    if (response.headWritten()) {
      // Quarkus has refused the body itself, while the endpoint was reading it.
      answer.backgroundWork().ifPresent(workers::execute);
      return;
    }
    answer.headers().forEach((name, values) -> addHeader(response, name, values));
    Future<?> sent;
    if (answer.socket().isPresent()) {
      sent = upgrade(http, answer.socket().get());
    } else if (answer.events().isPresent()) {
      EventStream events = answer.events().get();
      track(events::shutDown, events.ended());
      response.setStatusCode(answer.status());
      EventConnection.open(events, http);
      sent = Future.succeededFuture();
    } else {
      sent = response.setStatusCode(answer.status()).end(Buffer.buffer(answer.body()));
    }
    answer.backgroundWork().ifPresent(work -> sent.onComplete(either -> workers.execute(work)));
  }

  /** Quarkus's own CORS filter may have set a header, and browsers refuse two of those. */
  private static void addHeader(HttpServerResponse response, String name, List<String> values) {
    if (name.startsWith("Access-Control-")) {
      response.headers().remove(name);
    }
    response.headers().add(name, values);
  }

  private Future<?> upgrade(RoutingContext http, AcceptedSocket accepted) {
    // The server takes the first protocol that it knows, which has to be the endpoint's choice.
    http.request().headers().set(PROTOCOLS, accepted.protocol());
    Context loop = requireNonNull(Vertx.currentContext());
    return Future.future(
        upgraded ->
            loop.runOnContext(
                now ->
                    http.request()
                        .toWebSocket()
                        .onSuccess(
                            socket -> {
                              SocketConnection connection =
                                  VertxSocket.open(accepted, socket, http, workers);
                              track(connection::shutDown, connection.ended());
                            })
                        .onComplete(either -> upgraded.complete())));
  }

  private void track(Runnable shutDown, CompletionStage<?> ended) {
    open.add(shutDown);
    ended.thenRun(() -> open.remove(shutDown));
  }

  private static List<String> protocols(HttpServerRequest request) {
    return request.headers().getAll(PROTOCOLS).stream()
        .flatMap(line -> Stream.of(line.split(",", -1)))
        .map(String::strip)
        .toList();
  }
}
