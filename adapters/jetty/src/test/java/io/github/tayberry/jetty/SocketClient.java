package io.github.tayberry.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;

/** A WebSocket client whose JSON is written and shown with single quotes. */
final class SocketClient implements WebSocket.Listener {
  static final String CURRENT = "graphql-transport-ws";
  static final String LEGACY = "graphql-ws";
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  final WebSocket socket;
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private volatile boolean reading = true;

  SocketClient(URI uri, String protocol, String... headers) {
    WebSocket.Builder builder = HTTP.newWebSocketBuilder().subprotocols(protocol);
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    socket = builder.buildAsync(URI.create(uri.toString().replace("http:", "ws:")), this).join();
  }

  SocketClient acknowledged() throws InterruptedException {
    assertThat(ask("{'type':'connection_init'}")).isEqualTo("{'type':'connection_ack'}");
    if (socket.getSubprotocol().equals(LEGACY)) {
      assertThat(next()).isEqualTo("{'type':'ka'}");
    }
    return this;
  }

  void send(String json) {
    socket.sendText(json.replace('\'', '"'), true).join();
  }

  void start(String id, String query) {
    String type = socket.getSubprotocol().equals(LEGACY) ? "start" : "subscribe";
    send("{'type':'%s','id':'%s','payload':{'query':'%s'}}".formatted(type, id, query));
  }

  /** The next message, or the code and the reason of the close. */
  String next() throws InterruptedException {
    return received.take();
  }

  String ask(String json) throws InterruptedException {
    send(json);
    return next();
  }

  /** Leaves everything after the next message unread, pings included. */
  void stopReading() {
    reading = false;
  }

  void resumeReading() {
    reading = true;
    socket.request(1);
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    boolean readMore = reading;
    partial.append(text);
    if (last) {
      received.add(partial.toString().replace('"', '\''));
      partial.setLength(0);
    }
    if (readMore || !last) {
      from.request(1);
    }
    return null;
  }

  @Override
  public CompletionStage<?> onPong(WebSocket from, ByteBuffer payload) {
    received.add("pong " + UTF_8.decode(payload));
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    received.add(code + " " + reason);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable failure) {
    received.add(failure.toString());
  }
}
