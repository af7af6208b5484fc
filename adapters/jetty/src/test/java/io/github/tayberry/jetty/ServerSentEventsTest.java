package io.github.tayberry.jetty;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.http.GraphQLEndpoint;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerSentEventsTest {
  private final GreetingApi api = new GreetingApi();

  // With no comment to write, only watching the socket can show that a client has gone.
  private final GraphQLEndpoint.Builder endpoint =
      GraphQLEndpoint.builder(api).eventStreamKeepAlive(Duration.ofHours(1));

  @Test
  void moreStreamsThanThreadsGetTheirEventsAndAreCancelledWhenTheirClientsGo() throws Exception {
    List<RawClient> clients = new ArrayList<>();
    try (GraphQLServer server = GraphQLServer.start(endpoint.maxConcurrentRequests(1).build(), 0)) {
      while (clients.size() < 200) {
        clients.add(subscribe(server.uri()));
      }
      api.publish("one");
      for (RawClient client : clients) {
        assertThat(client.readThrough("}}\n\n"))
            .contains("event: next\ndata: {\"data\":{\"greet\":\"one\"}}");
        client.close();
      }
      awaitNoSubscribers();
    }
  }

  @Test
  void aQuietStreamGetsComments() throws IOException {
    endpoint.eventStreamKeepAlive(Duration.ofMillis(10));
    try (GraphQLServer server = GraphQLServer.start(endpoint.build(), 0);
        RawClient client = subscribe(server.uri())) {
      assertThat(client.readThrough(":\n\n") + client.readThrough(":\n\n")).doesNotContain("event");
    }
  }

  @Test
  void closingTheServerEndsAStreamWithTheReason() throws IOException, InterruptedException {
    GraphQLServer server = GraphQLServer.start(endpoint.build(), 0);
    try (RawClient client = subscribe(server.uri())) {
      server.close();
      assertThat(client.readAll())
          .contains("shutting down", "SERVICE_UNAVAILABLE")
          .endsWith("event: complete\ndata:\n\n");
      SocketFixture.awaitCancelled(api.events);
    }
  }

  @Test
  void aQuietStreamOutlivesTheIdleTimeoutButAClientThatStopsReadingDoesNot() throws Exception {
    CountDownLatch timeouts = new CountDownLatch(2);
    Handler impatient =
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            request.getConnectionMetaData().getConnection().getEndPoint().setIdleTimeout(200);
            request.addIdleTimeoutListener(
                timeout -> {
                  timeouts.countDown();
                  return false;
                });
            return false;
          }
        };
    try (GraphQLServer server =
            GraphQLServer.builder(endpoint.build()).port(0).handler(impatient).start();
        RawClient client = subscribe(server.uri())) {
      timeouts.await();
      api.publish("still here");
      assertThat(client.readThrough("}}\n\n")).contains("still here");

      for (int event = 0; event < 64; event++) {
        api.publish("x".repeat(1 << 20));
      }
      awaitNoSubscribers();
    }
  }

  private void awaitNoSubscribers() throws InterruptedException {
    while (api.events.hasSubscribers()) {
      Thread.sleep(5);
    }
  }

  private static RawClient subscribe(URI uri) throws IOException {
    RawClient client = RawClient.get(uri, "/graphql?query=subscription", "text/event-stream");
    assertThat(client.readThrough(":\n\n"))
        .startsWith("HTTP/1.1 200")
        .contains("text/event-stream");
    return client;
  }
}
