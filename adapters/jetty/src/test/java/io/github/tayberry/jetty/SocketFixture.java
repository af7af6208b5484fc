package io.github.tayberry.jetty;

import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.SocketSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** A server over a {@link StreamingApi}. The timeout ends a wait for a message that never comes. */
@Timeout(60)
abstract class SocketFixture {
  final StreamingApi api = new StreamingApi();
  final GraphQLEndpoint.Builder http = GraphQLEndpoint.builder(api);
  private final List<SocketClient> clients = new ArrayList<>();
  GraphQLServer server;

  void serve(UnaryOperator<SocketSettings.Builder> settings) throws IOException {
    http.sockets(settings.apply(SocketSettings.builder()).build());
    server = GraphQLServer.start(http.build(), 0);
  }

  SocketClient connect(String protocol, String... headers) throws IOException {
    if (server == null) {
      server = GraphQLServer.start(http.build(), 0);
    }
    SocketClient client = new SocketClient(server.uri(), protocol, headers);
    clients.add(client);
    return client;
  }

  @AfterEach
  void stop() {
    api.slowMayEnd.release(100);
    clients.forEach(client -> client.socket.abort());
    server.close();
  }

  static void awaitCancelled(SubmissionPublisher<?> stream) throws InterruptedException {
    while (stream.hasSubscribers()) {
      Thread.sleep(5);
    }
  }
}
