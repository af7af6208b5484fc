package io.github.tayberry.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.RequestContext;
import io.github.tayberry.http.GraphQLEndpoint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GraphQLServerTest {
  private static final String QUERY = "{\"query\":\"{ greet(name: \\\"Zoë\\\") }\"}";
  private static final String BROWSER = "text/html,application/xhtml+xml,*/*;q=0.8";
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final GraphQLEndpoint ENDPOINT =
      GraphQLEndpoint.builder(new GreetingApi())
          .maxBodyBytes(100)
          .context(
              (request, reply) ->
                  RequestContext.empty()
                      .with(String.class, request.headers().first("GREETING").orElse("Hi")))
          .build();

  private static GraphQLServer server;

  @BeforeAll
  static void start() throws IOException {
    server = GraphQLServer.start(ENDPOINT, 0);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void answersAPostOnLoopback() throws Exception {
    HttpResponse<String> response = send(post(server.uri(), QUERY));

    assertThat(server.uri()).hasHost("127.0.0.1").hasPath("/graphql");
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type"))
        .hasValue("application/json; charset=utf-8");
    assertThat(response.headers().firstValue("Content-Length")).hasValue("28");
    assertThat(response.body()).isEqualTo("{\"data\":{\"greet\":\"Hi Zoë\"}}");
  }

  @Test
  void showsHeadersToTheContextHookInAnyCase() throws Exception {
    assertThat(send(post(server.uri(), QUERY).header("greeting", "Hello")).body())
        .contains("Hello Zoë");
  }

  @Test
  void readsAChunkedBody() throws Exception {
    assertThat(send(post(server.uri(), chunked(QUERY))).body()).contains("Hi Zoë");
  }

  @Test
  void refusesAnOversizedBodyWhetherOrNotItsLengthIsStated() throws Exception {
    String body = QUERY + " ".repeat(100);
    for (BodyPublisher publisher : List.of(BodyPublishers.ofString(body), chunked(body))) {
      HttpResponse<String> response = send(post(server.uri(), publisher));
      assertThat(response.statusCode()).isEqualTo(413);
      assertThat(response.body()).contains("LIMIT_EXCEEDED");
    }
  }

  @Test
  void getsItsRefusalToAClientThatSendsEverythingBeforeItReads() throws IOException {
    byte[] body = new byte[16 * 1024 * 1024];
    assertThat(exchange("Content-Length: " + body.length, body)).startsWith("HTTP/1.1 413");
  }

  @Test
  void refusesAnOversizedBodyBeforeAWaitingClientSendsIt() throws IOException {
    assertThat(exchange("Content-Length: 101\r\nExpect: 100-continue", new byte[0]))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void refusesMalformedJson() throws Exception {
    HttpResponse<String> response = send(post(server.uri(), "{"));
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains("not valid JSON", "BAD_USER_INPUT");
  }

  @Test
  void tellsOtherClientsThanBrowsersWhatIsMissing() throws Exception {
    HttpResponse<String> response = send(HttpRequest.newBuilder(server.uri()));
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains("has no \\\"query\\\"");
  }

  @Test
  void answersAQueryInABrowsersAddressBar() throws Exception {
    URI uri = URI.create(server.uri() + "?query=%7Bgreet(name:%22Zo%C3%AB%22)%7D");
    assertThat(send(browse(uri)).body()).isEqualTo("{\"data\":{\"greet\":\"Hi Zoë\"}}");
  }

  @Test
  void servesGraphiQLAndEveryFileThatItsPageNames() throws Exception {
    HttpResponse<String> page = send(browse(server.uri()));
    assertThat(page.headers().firstValue("Content-Type")).hasValue("text/html; charset=utf-8");

    List<String> links =
        Pattern.compile("(?:src|href)=\"(?!data:)([^\"]*)\"")
            .matcher(page.body())
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(links).hasSize(5).allMatch(link -> link.startsWith("?"));
    for (String link : links) {
      HttpResponse<String> file = send(HttpRequest.newBuilder(URI.create(server.uri() + link)));
      assertThat(file.statusCode()).as(link).isEqualTo(200);
      assertThat(file.headers().firstValue("Content-Type").orElseThrow())
          .startsWith(link.endsWith(".css") ? "text/css" : "text/javascript");
    }
  }

  @Test
  void servesNoOtherFileOfTheClassPath() throws Exception {
    URI other = URI.create(server.uri() + "?graphiql=META-INF/MANIFEST.MF");
    assertThat(send(HttpRequest.newBuilder(other)).statusCode()).isEqualTo(400);
  }

  @Test
  void namesABusyPort() {
    int port = server.uri().getPort();
    assertThatThrownBy(() -> GraphQLServer.start(ENDPOINT, port))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Cannot listen on 127.0.0.1:" + port + ": Address already in use");
  }

  @Test
  void namesAPortOutOfRange() {
    assertThatThrownBy(() -> GraphQLServer.start(ENDPOINT, 70000))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Cannot listen on 127.0.0.1:70000: port out of range");
  }

  @Test
  void freesItsPortWhenClosed() throws Exception {
    URI uri;
    try (GraphQLServer first = GraphQLServer.start(ENDPOINT, 0)) {
      uri = first.uri();
    }
    try (GraphQLServer second = GraphQLServer.start(ENDPOINT, uri.getPort())) {
      assertThat(second.uri()).isEqualTo(uri);
    }
  }

  @Test
  void mountsInAnotherServerAtAPathOfItsOwn() throws Exception {
    Server own = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    own.setHandler(
        new ContextHandler(new GraphQLHandler(ENDPOINT, "/api", Ide.graphiQL()), "/shop"));
    own.start();
    try {
      URI api = own.getURI().resolve("/shop/api");
      assertThat(send(post(api, QUERY)).body()).contains("Hi Zoë");
      assertThat(send(browse(api)).body()).contains("<title>GraphiQL</title>");
      assertThat(send(post(api.resolve("graphql"), QUERY)).statusCode()).isEqualTo(404);
    } finally {
      own.stop();
    }
  }

  private static String exchange(String headers, byte[] body) throws IOException {
    String head =
        "POST /graphql HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
            + "Content-Type: application/json\r\n"
            + headers
            + "\r\n\r\n";
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.uri().getPort())) {
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(body);
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static BodyPublisher chunked(String body) {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));
  }

  private static HttpRequest.Builder browse(URI uri) {
    return HttpRequest.newBuilder(uri).header("Accept", BROWSER);
  }

  private static HttpRequest.Builder post(URI uri, String body) {
    return post(uri, BodyPublishers.ofString(body));
  }

  private static HttpRequest.Builder post(URI uri, BodyPublisher body) {
    return HttpRequest.newBuilder(uri).header("Content-Type", "application/json").POST(body);
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), BodyHandlers.ofString());
  }
}
