package io.github.tayberry.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.reactivestreams.FlowAdapters;
import reactor.core.publisher.BaseSubscriber;

/** What a subscription's client receives, as text. */
final class Events implements AutoCloseable {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private Runnable disconnect = () -> {};

  static Events overWebSocket(Served server, String user, String document) throws Exception {
    Events events = new Events();
    WebSocket socket =
        Served.HTTP
            .newWebSocketBuilder()
            .subprotocols("graphql-transport-ws")
            .header("Authorization", Served.basic(user))
            .buildAsync(
                URI.create("ws://127.0.0.1:" + server.port + "/graphql"), events.new Messages())
            .join();
    events.disconnect = () -> socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
    socket.sendText("{\"type\":\"connection_init\"}", true).join();
    events.upTo("connection_ack");
    socket
        .sendText(
            "{\"type\":\"subscribe\",\"id\":\"1\",\"payload\":" + Served.json(document) + "}", true)
        .join();
    return events;
  }

  static Events overSse(Served server, String user, String document) {
    Events events = new Events();
    HttpRequest request =
        server.request(user, Served.json(document)).header("Accept", "text/event-stream").build();
    CompletableFuture<?> response =
        Served.HTTP.sendAsync(
            request,
            HttpResponse.BodyHandlers.fromLineSubscriber(
                FlowAdapters.toFlowSubscriber(events.new Lines())));
    events.disconnect = () -> response.cancel(true);
    return events;
  }

  /** Neither protocol says when a subscription has started, so this writes until it is heard. */
  void awaitStart(Callable<?> write) {
    await()
        .atMost(Duration.ofSeconds(30))
        .until(
            () -> {
              write.call();
              return received.stream().anyMatch(text -> text.contains("\"note"));
            });
  }

  /** All that arrives until {@code last} has. */
  String upTo(String last) throws InterruptedException {
    StringBuilder all = new StringBuilder();
    while (all.indexOf(last) < 0) {
      String next = received.poll(30, TimeUnit.SECONDS);
      assertThat(next).as("%s after %s", last, all).isNotNull();
      all.append(next);
    }
    return all.toString();
  }

  @Override
  public void close() {
    disconnect.run();
  }

  private final class Messages implements WebSocket.Listener {
    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
      received.add(text.toString());
      socket.request(1);
      return null;
    }
  }

  private final class Lines extends BaseSubscriber<String> {
    @Override
    protected void hookOnNext(String line) {
      received.add(line);
    }
  }
}
