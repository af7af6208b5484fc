package io.github.tayberry.samples.quarkus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.Json;
import java.io.DataInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
@Timeout(60)
class SubscriptionsTest extends Served {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();

  @Test
  void anEventIsReadWithItsSubscribersIdentity() throws Exception {
    String book = createBook("Figs");
    HttpRequest subscription =
        request("bob", "subscription { loanCreated { receipt } }")
            .header("Accept", "text/event-stream")
            .build();
    try (Stream<String> lines =
        HTTP.send(subscription, HttpResponse.BodyHandlers.ofLines()).body()) {
      post("ann", "mutation { borrow(book: " + book + ") { id } }");
      post("bob", "mutation { borrow(book: " + book + ") { id } }");

      assertThat(lines.filter(line -> line.startsWith("data:")).findFirst().orElseThrow())
          .contains("Figs, printed for bob");
    }
  }

  @Test
  void aSocketRunsQueriesAndSubscriptionsAsTheUserWhoOpenedIt() throws Exception {
    WebSocket socket = connect("bob");
    try {
      subscribe(socket, "events", "subscription { bookDeleted { title } }");
      // Larger than Vert.x's own limit on a frame.
      subscribe(socket, "query", "{ greeting }" + " ".repeat(100_000));
      assertThat(received.take()).contains("Hello bob");
      assertThat(received.take()).contains("complete");

      do {
        create("deleteBook(data: {id: " + createBook("Feigen für alle") + "})");
      } while (received.isEmpty());

      assertThat(received.take()).contains("events", "Feigen für alle");
    } finally {
      socket.abort();
    }
  }

  @Test
  void aBadMessageClosesTheSocketWithTheProtocolsCode() throws Exception {
    connect("bob").sendText("not JSON", true).join();

    assertThat(received.take()).isEqualTo("closed with 4400");
  }

  @Test
  void aFrameThatVertxRefusesClosesTheSocketAsTooLarge() throws Exception {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort())) {
      socket.setSoTimeout(30_000);
      String upgrade =
          """
          GET /graphql HTTP/1.1
          Host: localhost
          Upgrade: websocket
          Connection: Upgrade
          Sec-WebSocket-Version: 13
          Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==
          Sec-WebSocket-Protocol: graphql-transport-ws

          """;
      socket.getOutputStream().write(upgrade.replace("\n", "\r\n").getBytes(UTF_8));
      DataInputStream in = new DataInputStream(socket.getInputStream());
      for (StringBuilder head = new StringBuilder(); head.indexOf("\r\n\r\n") < 0; ) {
        head.append((char) in.readUnsignedByte());
      }

      // The head of a masked text frame of one megabyte, which the JDK's client would split.
      socket.getOutputStream().write(HexFormat.of().parseHex("81ff000000000010000000000000"));

      assertThat(in.readUnsignedShort() >> 8).as("a close frame").isEqualTo(0x88);
      assertThat(in.readUnsignedShort()).isEqualTo(1009);
    }
  }

  private WebSocket connect(String user) throws Exception {
    WebSocket socket =
        HTTP.newWebSocketBuilder()
            .header("Authorization", basic(user, user))
            .subprotocols("graphql-transport-ws")
            .buildAsync(URI.create(address.toString().replace("http:", "ws:")), new Inbox())
            .join();
    socket.sendText("{\"type\":\"connection_init\"}", true).join();
    assertThat(received.take()).contains("connection_ack");
    return socket;
  }

  private static void subscribe(WebSocket socket, String id, String document) {
    socket
        .sendText(
            Json.encode(
                Map.of("type", "subscribe", "id", id, "payload", Map.of("query", document))),
            true)
        .join();
  }

  private final class Inbox implements WebSocket.Listener {
    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
      received.add(text.toString());
      return WebSocket.Listener.super.onText(socket, text, last);
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
      received.add("closed with " + code);
      return null;
    }
  }
}
