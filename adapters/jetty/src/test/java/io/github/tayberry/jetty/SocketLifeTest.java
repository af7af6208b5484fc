package io.github.tayberry.jetty;

import static io.github.tayberry.jetty.SocketClient.CURRENT;
import static io.github.tayberry.jetty.SocketClient.LEGACY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.Cors;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SocketLifeTest extends SocketFixture {
  @Test
  void anUpgradeNeedsAKnownProtocolAndAnAllowedOrigin() throws Exception {
    http.cors(Cors.allowing("https://app.example"));
    connect(CURRENT, "Origin", "https://app.example").acknowledged();
    connect(CURRENT, "Origin", "http://" + server.uri().getAuthority()).acknowledged();

    assertThat(refusalOf("chat")).isEqualTo(400);
    assertThat(refusalOf(CURRENT, "Origin", "https://other.example")).isEqualTo(403);
    assertThat(refusalOf(CURRENT, "Origin", "http://127.0.0.1:1")).isEqualTo(403);
    assertThat(refusalOf(CURRENT, "Origin", "null")).isEqualTo(403);
  }

  @Test
  void theContextHookCanRefuseAnUpgrade() {
    http.context(
        (request, reply) -> {
          throw new ApiException(ErrorCode.UNAUTHENTICATED, "Sign in.");
        });
    assertThat(refusalOf(CURRENT)).isEqualTo(401);
  }

  @Test
  void theContextHooksBackgroundTasksRun() throws Exception {
    CountDownLatch ran = new CountDownLatch(1);
    http.context(
        (request, reply) -> {
          reply.afterResponse(ran::countDown);
          return RequestContext.empty();
        });
    connect(CURRENT).acknowledged();
    ran.await();
  }

  @Test
  void socketsAreLimited() throws Exception {
    serve(sockets -> sockets.maxSockets(1));
    connect(CURRENT).acknowledged();
    assertThat(refusalOf(CURRENT)).isEqualTo(503);
  }

  @Test
  void socketsCanBeTurnedOff() throws Exception {
    serve(sockets -> sockets.maxSockets(0));
    assertThat(refusalOf(CURRENT)).isEqualTo(400);
  }

  @Test
  void queriesCountAgainstTheEndpointsLimit() throws Exception {
    http.maxConcurrentRequests(1);
    SocketClient client = connect(CURRENT).acknowledged();
    client.start("1", "slow");
    api.slowStarted.acquire();
    client.start("2", "me");
    assertThat(client.next()).contains("'error','id':'2'", "SERVICE_UNAVAILABLE");
  }

  @Test
  void aClientThatNeverInitialisesIsClosed() throws Exception {
    serve(sockets -> sockets.initTimeout(Duration.ofMillis(50)));
    assertThat(connect(CURRENT).next()).isEqualTo("4408 Connection initialisation timeout");
  }

  @Test
  void messagesComeInAnyFramesUpToTheLimit() throws Exception {
    SocketClient client = connect(CURRENT).acknowledged();
    String text = "€".repeat(40_000);
    client.socket.sendText("\uFEFF{\"type\":\"ping\",", false).join();
    client.socket.sendPing(UTF_8.encode("between")).join();
    assertThat(client.next()).isEqualTo("pong between");
    assertThat(client.ask("'payload':{'text':'" + text + "'}}")).contains("pong", text);

    assertThat(client.ask(text.repeat(10))).startsWith("1009").contains("maxMessageBytes");

    SocketClient binary = connect(CURRENT);
    binary.socket.sendBinary(ByteBuffer.allocate(1), true).join();
    assertThat(binary.next()).startsWith("4400").contains("binary");
  }

  @Test
  void operationsAreLimitedForEachSocket() throws Exception {
    serve(sockets -> sockets.maxOperations(1));
    SocketClient client = connect(CURRENT).acknowledged();
    client.start("1", "events");
    client.start("2", "me");
    assertThat(client.next()).contains("'error','id':'2'", "maxOperations");

    client.send("{'type':'complete','id':'1'}");
    client.start("2", "me");
    assertThat(client.next()).contains("nobody");
  }

  @Test
  void aLostConnectionCancelsItsSubscriptions() throws Exception {
    SocketClient client = connect(CURRENT).acknowledged();
    client.start("1", "events");
    var stream = api.streams.take();
    client.socket.abort();
    awaitCancelled(stream);
  }

  @Test
  void anEndlessStreamCanBeStopped() throws Exception {
    SocketClient client = connect(CURRENT).acknowledged();
    client.start("1", "endless");
    assertThat(client.next()).contains("next");
    client.send("{'type':'complete','id':'1'}");
    api.endlessCancelled.await();
  }

  @Test
  void pingsKeepALiveClientAndFindADeadOne() throws Exception {
    serve(sockets -> sockets.keepAlive(Duration.ofMillis(400)));
    SocketClient client = connect(LEGACY).acknowledged();
    client.start("1", "events");
    for (int beat = 0; beat < 4; beat++) {
      assertThat(client.next()).isEqualTo("{'type':'ka'}");
    }

    client.stopReading();
    awaitCancelled(api.streams.take());
  }

  @Test
  void aClientThatOnlyWritesIsClosedWithAReason() throws Exception {
    serve(sockets -> sockets.keepAlive(Duration.ofMillis(400)));
    SocketClient client = connect(CURRENT).acknowledged();
    client.stopReading();
    client.send(
        "{'type':'subscribe','id':'1','payload':{'query':'endless','variables':{'x':'%s'}}}"
            .formatted("x".repeat(100_000)));
    while (!api.endlessCancelled.await(20, TimeUnit.MILLISECONDS)) {
      client.socket.sendPong(ByteBuffer.allocate(0)).join();
    }

    client.resumeReading();
    String last = client.next();
    while (last.startsWith("{")) {
      last = client.next();
    }
    assertThat(last).isEqualTo("4008 The client does not read its messages.");
  }

  @Test
  void shutdownAnswersRunningOperationsAndCompletesNoSubscription() throws Exception {
    SocketClient idle = connect(CURRENT).acknowledged();
    SocketClient busy = connect(CURRENT).acknowledged();
    idle.start("1", "events");
    var stream = api.streams.take();
    busy.start("1", "slow");
    api.slowStarted.acquire();

    var closing = CompletableFuture.runAsync(server::close, task -> new Thread(task).start());
    assertThat(idle.next()).isEqualTo("1001 The server is shutting down.");
    awaitCancelled(stream);
    api.slowMayEnd.release();
    assertThat(busy.next()).contains("done");
    assertThat(busy.next()).contains("complete");
    assertThat(busy.next()).startsWith("1001");
    closing.join();
  }

  private int refusalOf(String protocol, String... headers) {
    Throwable failure = catchThrowable(() -> connect(protocol, headers));
    assertThat(failure).hasCauseInstanceOf(WebSocketHandshakeException.class);
    return ((WebSocketHandshakeException) failure.getCause()).getResponse().statusCode();
  }
}
