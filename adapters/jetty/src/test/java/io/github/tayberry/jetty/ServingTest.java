package io.github.tayberry.jetty;

import static io.github.tayberry.jetty.RawClient.fetch;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.RequestContext;
import io.github.tayberry.http.Cookie;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Health, overload, shutdown and what else a deployed server does. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServingTest {
  private static final String QUERY = "/graphql?query=%7Bgreet(name:%22Al%22)%7D";
  private static final Executor NEW_THREAD = work -> new Thread(work).start();

  private final CompletableFuture<Void> entered = new CompletableFuture<>();
  private final CompletableFuture<Void> released = new CompletableFuture<>();
  private final AtomicBoolean finished = new AtomicBoolean();
  private final GraphQLEndpoint.Builder endpoint =
      GraphQLEndpoint.builder(new GreetingApi())
          .context(
              (request, reply) -> {
                request.parameter("block").ifPresent(given -> block());
                request.parameter("later").ifPresent(given -> reply.afterResponse(this::block));
                reply.cookie(Cookie.of("a", "1")).cookie(Cookie.of("b", "2"));
                return RequestContext.empty().with(String.class, "Hi");
              });
  private GraphQLServer server;

  @AfterEach
  void stop() {
    released.complete(null);
    server.close();
  }

  @Test
  void healthFollowsTheChecks() throws IOException {
    AtomicBoolean ready = new AtomicBoolean();
    URI uri = start(builder().readiness(ready::get));
    assertThat(fetch(uri, "/health/live"))
        .startsWith("HTTP/1.1 200")
        .endsWith("{\"status\":\"UP\"}");
    assertThat(fetch(uri, "/health/ready"))
        .startsWith("HTTP/1.1 503")
        .endsWith("{\"status\":\"DOWN\"}");
    ready.set(true);
    assertThat(fetch(uri, "/health/ready")).startsWith("HTTP/1.1 200");
  }

  @Test
  void aCheckThatThrowsFails() throws IOException {
    URI uri =
        start(
            builder()
                .liveness(
                    () -> {
                      throw new IllegalStateException("secret");
                    }));
    assertThat(fetch(uri, "/health/live")).startsWith("HTTP/1.1 503").doesNotContain("secret");
  }

  @Test
  void aFullServerRefusesAtOnceAndStaysHealthy() throws IOException {
    GraphQLEndpoint small = endpoint.maxConcurrentRequests(1).build();
    RouteHandler rest =
        new RouteHandler(
            small,
            "/rest",
            exchange ->
                EndpointResponse.of(200, "text/plain", exchange.request().path().getBytes(UTF_8)));
    URI uri = start(GraphQLServer.builder(small).handler(rest));
    try (RawClient slow = RawClient.get(uri, QUERY + "&block", "*/*")) {
      entered.join();
      assertThat(fetch(uri, QUERY)).startsWith("HTTP/1.1 503").contains("Retry-After: 1");
      assertThat(fetch(uri, "/rest/fruits")).startsWith("HTTP/1.1 503");
      assertThat(fetch(uri, "/health/ready")).startsWith("HTTP/1.1 200");
      released.complete(null);
      assertThat(slow.readAll()).contains("Hi Al");
    }
    assertThat(fetch(uri, "/rest/fruits"))
        .contains("Set-Cookie: a=1", "Set-Cookie: b=2")
        .endsWith("/rest/fruits");
    assertThat(fetch(uri, "/restless")).startsWith("HTTP/1.1 404").contains("NOT_FOUND");
  }

  @Test
  void closingFinishesRunningRequestsAndRefusesNewOnes() throws IOException {
    URI uri = start(builder());
    try (RawClient running = RawClient.get(uri, QUERY + "&block", "*/*")) {
      entered.join();
      CompletableFuture<Void> closed = CompletableFuture.runAsync(server::close, NEW_THREAD);
      assertThat(awaitRefusal(uri, QUERY)).contains("SERVICE_UNAVAILABLE");
      assertThat(fetch(uri, "/health/ready")).startsWith("HTTP/1.1 503");
      assertThat(fetch(uri, "/health/live")).startsWith("HTTP/1.1 200");

      released.complete(null);
      assertThat(running.readAll()).startsWith("HTTP/1.1 200").contains("Hi Al");
      closed.join();
    }
  }

  @Test
  void aBackgroundTaskFollowsTheResponseAndHoldsUpClosing() throws IOException {
    URI uri = start(builder());
    assertThat(fetch(uri, QUERY + "&later")).contains("Hi Al");
    entered.join();
    CompletableFuture<Boolean> finishedWhenClosed =
        CompletableFuture.runAsync(server::close, NEW_THREAD).thenApply(closed -> finished.get());
    awaitRefusal(uri, QUERY);
    assertThat(fetch(uri, "/health/live")).startsWith("HTTP/1.1 200");
    released.complete(null);
    assertThat(finishedWhenClosed.join()).isTrue();
  }

  @Test
  void duringTheShutdownDelayOnlyReadinessFails() throws Exception {
    URI uri = start(builder().shutdownDelay(Duration.ofHours(1)));
    Thread closer = new Thread(server::close);
    closer.start();
    try {
      awaitRefusal(uri, "/health/ready");
      assertThat(fetch(uri, QUERY)).contains("Hi Al");
    } finally {
      closer.interrupt();
      closer.join();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: 50\r\n\r\n{\"query\":",
        "Transfer-Encoding: chunked\r\n\r\n20\r\n{\"query\":",
        "Transfer-Encoding: chunked\r\n\r\n1\r\n{\r\nzz\r\n"
      })
  void aTruncatedBodyGetsAJsonRefusal(String rest) throws IOException {
    String head = "POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";
    try (RawClient client = new RawClient(start(builder()), head + rest)) {
      client.stopSending();
      assertThat(client.readAll())
          .startsWith("HTTP/1.1 400")
          .contains("application/json", "The request body ends early");
    }
  }

  @Test
  void jettysOwnRefusalsAreJson() throws IOException {
    assertThat(fetch(start(builder()), QUERY + "x".repeat(9000)))
        .startsWith("HTTP/1.1 414")
        .contains("application/json", "URI Too Long", "LIMIT_EXCEEDED");
  }

  @Test
  void theIdeCanBeReplaced() throws IOException {
    URI uri = start(builder().path("/api").ide(Ide.page("<p>Ours</p>")));
    try (RawClient browser = RawClient.get(uri, "/api?x=%3Cscript%3E", "text/html")) {
      assertThat(browser.readAll()).contains("text/html").endsWith("\r\n\r\n<p>Ours</p>");
    }
  }

  @Test
  void theIdeCanVaryByRequest() throws IOException {
    URI uri =
        start(
            builder()
                .ide(
                    Ide.byRequest(
                        request ->
                            request
                                .parameter("for")
                                .map(name -> Ide.page("<p>" + name.length()))
                                .orElse(Ide.none()))));
    try (RawClient ann = RawClient.get(uri, "/graphql?for=ann", "text/html");
        RawClient nobody = RawClient.get(uri, "/graphql", "text/html,*/*")) {
      assertThat(ann.readAll()).contains("Cache-Control: no-store").endsWith("<p>3");
      assertThat(nobody.readAll()).startsWith("HTTP/1.1 400");
    }
  }

  @Test
  void theIdeCanBeTurnedOff() throws IOException {
    URI uri = start(builder().ide(Ide.none()));
    try (RawClient browser = RawClient.get(uri, "/graphql", "text/html,*/*")) {
      assertThat(browser.readAll()).startsWith("HTTP/1.1 400");
    }
    assertThat(fetch(uri, "/graphql?graphiql=react.js")).startsWith("HTTP/1.1 400");
  }

  private static String awaitRefusal(URI uri, String target) throws IOException {
    String response;
    do {
      response = fetch(uri, target);
    } while (!response.startsWith("HTTP/1.1 503"));
    return response;
  }

  private void block() {
    entered.complete(null);
    released.join();
    finished.set(true);
  }

  private GraphQLServer.Builder builder() {
    return GraphQLServer.builder(endpoint.build());
  }

  private URI start(GraphQLServer.Builder builder) throws IOException {
    server = builder.port(0).start();
    return server.uri();
  }
}
