package io.github.tayberry.http;

import static io.github.tayberry.http.Responses.json;
import static io.github.tayberry.http.Responses.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.server.EventStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EventStreamTest {
  private static final String COMPLETE = "event: complete\ndata:\n\n";
  private static final Sent SUBSCRIBE =
      json("{'query':'subscription'}").with("Accept", "text/event-stream");

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint.Builder builder = GraphQLEndpoint.builder(api);
  private final List<String> written = new ArrayList<>();
  private CompletableFuture<Void> write = CompletableFuture.completedFuture(null);

  @Test
  void sendsEachEventAndThenCompletes() {
    EventStream stream = open();
    api.events.submit(ScriptedApi.data("é\n"));
    stream.keepAlive();
    api.events.close();

    assertThat(written).containsExactly(":\n\n", next("\"é\\n\""), ":\n\n", COMPLETE + "(last)");
    assertThat(stream.ended()).isCompleted();
  }

  @Test
  void aQueryIsAStreamOfOneResponse() {
    assertThat(
            shown(
                builder
                    .build()
                    .handle(Sent.of("GET", "query=a").with("Accept", "text/event-stream"))))
        .isEqualTo("200 event: next\ndata: {'data':'a'}\n\n" + COMPLETE);
  }

  @Test
  void aSubscriptionsContextIsTheHooksOwn() {
    open();
    assertThat(api.requests.get(0).context()).isSameAs(RequestContext.empty());
  }

  @Test
  void asksForNoMoreWhileAWriteIsPending() {
    EventStream stream = open();
    CompletableFuture<Void> stalled = new CompletableFuture<>();
    write = stalled;
    for (int event = 1; event <= 3; event++) {
      api.events.submit(ScriptedApi.data(event));
    }
    stream.keepAlive();
    assertThat(written).containsExactly(":\n\n", next("1"));
    assertThat(api.events.estimateMaximumLag()).isEqualTo(2);

    stalled.complete(null);
    assertThat(written).containsExactly(":\n\n", next("1"), next("2"), next("3"));
  }

  @Test
  void theReasonForAFailureFollowsThePendingEvent() {
    open();
    write = new CompletableFuture<>();
    api.events.submit(ScriptedApi.data(1));
    api.events.closeExceptionally(new ApiException(ErrorCode.LIMIT_EXCEEDED, "Too slow."));
    write.complete(null);

    assertThat(written).hasSize(3);
    assertThat(written.get(2))
        .startsWith("event: next\n")
        .contains("Too slow.", "LIMIT_EXCEEDED")
        .endsWith(COMPLETE + "(last)");
  }

  @Test
  void aFailingResultHookIsMaskedAndEndsTheSubscription() {
    builder.result(
        (request, result) -> {
          throw new IllegalStateException("secret");
        });
    open();
    api.events.submit(ScriptedApi.data(1));
    assertThat(written.get(1)).contains("INTERNAL_SERVER_ERROR").doesNotContain("secret");
    assertThat(api.events.hasSubscribers()).isFalse();
  }

  @Test
  void aFailedWriteCancels() {
    EventStream stream = open();
    write = CompletableFuture.failedFuture(new IOException("Broken pipe"));
    stream.keepAlive();
    assertThat(stream.ended()).isCompleted();
    assertThat(api.events.hasSubscribers()).isFalse();
  }

  @Test
  void streamsHaveALimitOfTheirOwn() {
    GraphQLEndpoint endpoint = builder.maxConcurrentRequests(1).maxEventStreams(2).build();
    EventStream first = endpoint.handle(SUBSCRIBE).events().orElseThrow();
    assertThat(endpoint.handle(SUBSCRIBE).events()).isPresent();
    assertThat(shown(endpoint.handle(SUBSCRIBE))).startsWith("503 ").contains("maxEventStreams");
    assertThat(endpoint.handle(json("{'query':'a'}")).status()).isEqualTo(200);

    first.cancel();
    first.cancel();
    assertThat(endpoint.handle(SUBSCRIBE).events()).isPresent();
    assertThat(endpoint.handle(SUBSCRIBE).events()).isEmpty();
  }

  private EventStream open() {
    EventStream stream = builder.build().handle(SUBSCRIBE).events().orElseThrow();
    stream.start(
        (bytes, last) -> {
          written.add(new String(bytes, UTF_8) + (last ? "(last)" : ""));
          return write;
        });
    return stream;
  }

  private static String next(String data) {
    return "event: next\ndata: {\"data\":" + data + "}\n\n";
  }
}
