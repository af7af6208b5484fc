package io.github.tayberry.samples.manual.serving;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.http.ConnectionHook;
import io.github.tayberry.http.Cors;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.Route;
import io.github.tayberry.http.SocketSettings;
import io.github.tayberry.http.TrustedDocuments;
import io.github.tayberry.http.UploadLimits;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.jetty.RouteHandler;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.samples.manual.support.Http;
import jakarta.persistence.EntityManagerFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import orchard.Fruit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServingTest {
  @AutoClose final EntityManagerFactory factory = Database.open("serving", Fruit.class);
  final Api api = ShopApi.builder(factory).build();
  final GraphQLEndpoint.Builder builder = GraphQLEndpoint.builder(api);
  final GraphQLEndpoint endpoint = builder.build();
  final int port = 0;

  @Test
  void thePageIsTrue() {
    Examples.of("serving.md", Shop.class).runOn(api);
  }

  @Test
  void aServerTakesAnUploadFromAListedOrigin() throws Exception {
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(api)
            .cors(Cors.allowing("https://shop.example"))
            .uploads(UploadLimits.defaults())
            .build();
    GraphQLServer server = GraphQLServer.builder(endpoint).port(port).start();
    String form =
        """
        --part
        Content-Disposition: form-data; name="operations"

        {"query": "mutation($f: Upload!) { importPrices(file: $f) }", "variables": {"f": null}}
        --part
        Content-Disposition: form-data; name="map"

        {"0": ["variables.f"]}
        --part
        Content-Disposition: form-data; name="0"; filename="prices.csv"

        fig,0.99
        --part--
        """;

    try (server) {
      assertThat(
              Http.post(
                      server,
                      "/graphql",
                      form.replace("\n", "\r\n"),
                      "Content-Type",
                      "multipart/form-data; boundary=part",
                      "Origin",
                      "https://shop.example")
                  .body())
          .isEqualTo("{\"data\":{\"importPrices\":1}}");
    }
  }

  @Test
  void onlyTrustedDocumentsRun(@TempDir Path folder) throws Exception {
    Path manifest =
        Files.writeString(folder.resolve("manifest.json"), "{\"names\": \"{ fruits { name } }\"}");

    builder.trustedDocuments(TrustedDocuments.read(manifest));

    assertThat(send("{\"documentId\": \"names\"}").body()).contains("fig");
    assertThat(send("{\"query\": \"{ fruits { id } }\"}").body()).contains("FORBIDDEN");
  }

  @Test
  void theLastCorsPolicyHolds() throws Exception {
    builder.cors(
        Cors.allowing("https://shop.example").withCredentials().withExposedHeaders("X-Cost"));
    builder.cors(Cors.anyOrigin()); // never with cookies

    assertThat(
            send("{\"query\": \"{ fruits { id } }\"}")
                .headers()
                .firstValue("Access-Control-Allow-Origin"))
        .hasValue("*");
  }

  @Test
  void aResolverSetsACookie() throws Exception {
    assertThat(
            send("{\"query\": \"mutation { signIn(token: \\\"t\\\") }\"}")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow())
        .startsWith("session=");
  }

  @Test
  void aRouteAnswersBesideTheEndpoint() throws Exception {
    Route names =
        exchange ->
            EndpointResponse.of(
                200,
                "application/json",
                exchange.execute(GraphQLRequest.of("{ fruits { name } }")).toJson());
    GraphQLServer server =
        GraphQLServer.builder(endpoint)
            .handler(new RouteHandler(endpoint, "/names", names))
            .port(port)
            .start();

    try (server) {
      assertThat(Http.get(server, "/names", "Accept", "application/json").body()).contains("fig");
    }
  }

  @Test
  void theConnectionHookAnswersInTheAcknowledgement() throws Exception {
    SocketSettings sockets =
        SocketSettings.builder()
            .onConnect(
                (payload, context) -> {
                  if (!(payload.get("token") instanceof String token)) {
                    throw new ApiException(ErrorCode.UNAUTHENTICATED, "Send a token.");
                  }
                  return new ConnectionHook.Accepted(
                      context.withCaller(callerOf(token)), Map.of("region", "eu"));
                })
            .build();
    GraphQLEndpoint endpoint = GraphQLEndpoint.builder(api).sockets(sockets).build();
    GraphQLServer server = GraphQLServer.builder(endpoint).port(port).start();
    CompletableFuture<String> answer = new CompletableFuture<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            answer.complete(text.toString());
            return answer;
          }
        };

    try (server) {
      WebSocket socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .subprotocols("graphql-transport-ws")
              .buildAsync(URI.create(server.uri().toString().replace("http:", "ws:")), listener)
              .join();
      socket
          .sendText("{\"type\": \"connection_init\", \"payload\": {\"token\": \"t1\"}}", true)
          .join();
      assertThat(answer.get(1, TimeUnit.MINUTES)).contains("connection_ack", "\"region\":\"eu\"");
      socket.abort();
    }
  }

  private static Caller callerOf(String token) {
    return token.equals("t1") ? Caller.of("ann") : Caller.anonymous();
  }

  private HttpResponse<String> send(String json) throws Exception {
    try (GraphQLServer server = GraphQLServer.builder(builder.build()).port(port).start()) {
      return Http.post(
          server,
          "/graphql",
          json,
          "Content-Type",
          "application/json",
          "Origin",
          "https://shop.example");
    }
  }
}
