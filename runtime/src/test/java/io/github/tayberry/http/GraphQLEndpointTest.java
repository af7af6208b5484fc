package io.github.tayberry.http;

import static io.github.tayberry.http.Sent.post;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphQLEndpointTest {
  private static final String QUERY = "{\"query\":\"{ a }\"}";

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint endpoint = GraphQLEndpoint.of(api);

  @Test
  void passesTheOperationOnAndReturnsItsResponse() {
    EndpointResponse response =
        endpoint.handle(
            post("{\"query\":\"{ é🍇\uFFFD }\",\"operationName\":\"Q\",\"variables\":{\"n\":1}}"));

    assertThat(withoutContexts())
        .containsExactly(
            new GraphQLRequest("{ é🍇\uFFFD }", "Q", Map.of("n", 1), RequestContext.empty(), null));
    assertThat(response.status()).isEqualTo(200);
    assertThat(response.headers())
        .containsEntry("Content-Type", List.of("application/json; charset=utf-8"));
    assertThat(response.body()).isEqualTo(ScriptedApi.data("{ é🍇\uFFFD }").toJson());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF" + QUERY,
        "\r\n" + QUERY + "\r\n",
        "{\"query\":\"{ a }\",\"variables\":null,\"operationName\":null}",
        "{\"query\":\"{ a }\",\"variables\":\"{}\"}",
        "{\"query\":\"{ a }\",\"variables\":[],\"extensions\":[]}",
        "{\"query\":\"{ a }\",\"variables\":{},\"operationName\":\"\"}",
        "{\"query\":\"{ a }\",\"variables\":\"\",\"extensions\":{}}"
      })
  void readsBodiesAsToolsSendThem(String body) {
    assertThat(endpoint.handle(post(body)).status()).isEqualTo(200);
    assertThat(withoutContexts()).containsExactly(GraphQLRequest.of("{ a }"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json;charset=UTF-8",
        "Application/JSON ; Charset=\"utf-8\"",
        "application/json; version=1; charset=utf8;"
      })
  void acceptsEverySpellingOfJsonInUtf8(String type) {
    assertThat(endpoint.handle(post(QUERY).with("Content-Type", type)).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Content-Type     | ''                               | Content-Type is missing
          Content-Type     | text/plain                       | Content-Type is "text/plain"
          Content-Type     | multipart/form-data; boundary=x  | is "multipart/form-data"
          Content-Type     | application/json; CHARSET=latin1 | charset is "latin1"
          Content-Encoding | gzip                             | Content-Encoding is "gzip"
          """)
  void refusesOtherMedia(String header, String value, String cause) {
    assertRefused(endpoint.handle(post(QUERY).with(header, value)), 415, "BAD_USER_INPUT", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                              | not valid JSON: there is no JSON value
          {"query":                       | not valid JSON: Unexpected end-of-input
          {"query":"a"} x                 | not valid JSON
          []                              | The batch is empty
          null                            | must be a JSON object
          {}                              | has no "query"
          {"query":1}                     | "query" must be a string
          {"query":"a","operationName":1} | "operationName" must be a string
          {"query":"a","variables":[1]}   | "variables" must be a JSON object
          {"query":"a","extensions":1}    | "extensions" must be a JSON object
          {"query":"a","variables":"x"}   | "variables" must be a JSON object
          """)
  void refusesMalformedBodies(String body, String cause) {
    assertRefused(endpoint.handle(post(body)), 400, "BAD_USER_INPUT", cause);
  }

  @Test
  void refusesJsonNestedTooDeeplyToRead() {
    assertRefused(endpoint.handle(post("[".repeat(100_000))), 400, "BAD_USER_INPUT", "nesting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32"})
  void namesWideEncodings(String charset) {
    Sent request = post(QUERY.getBytes(Charset.forName(charset)));
    assertRefused(endpoint.handle(request), 400, "BAD_USER_INPUT", "UTF-16 or UTF-32");
  }

  @Test
  void refusesBytesThatAreNotUtf8RatherThanChangingThem() {
    Sent request = post("{\"query\":\"é\"}".getBytes(ISO_8859_1));
    assertRefused(endpoint.handle(request), 400, "BAD_USER_INPUT", "byte at offset 10");
  }

  @Test
  void refusesOtherMethods() {
    EndpointResponse response = endpoint.handle(Sent.of("PUT", ""));
    assertRefused(response, 405, "BAD_USER_INPUT", "The method is PUT");
    assertThat(response.headers()).containsEntry("Allow", List.of("GET, POST"));
  }

  @Test
  void limitsTheBodyToOneMegabyteByDefault() {
    String largest = QUERY + " ".repeat(1024 * 1024 - QUERY.length());
    assertRefused(endpoint.handle(post(largest + " ")), 413, "LIMIT_EXCEEDED", "1048576 bytes");
    assertThat(endpoint.handle(post(largest)).status()).isEqualTo(200);
  }

  @Test
  void limitsABodyOfUnstatedLength() {
    GraphQLEndpoint small = GraphQLEndpoint.builder(api).maxBodyBytes(QUERY.length()).build();
    assertRefused(small.handle(post(QUERY + " ").chunked()), 413, "LIMIT_EXCEEDED", "maxBodyBytes");
    assertThat(small.handle(post(QUERY).chunked()).status()).isEqualTo(200);
  }

  @Test
  void refusesALimitThatNoBodyFits() {
    assertThatThrownBy(() -> GraphQLEndpoint.builder(api).maxBodyBytes(0))
        .hasMessage("maxBodyBytes must be positive, but is 0");
  }

  @Test
  void buildsTheContextFromHeaders() {
    GraphQLEndpoint.builder(api)
        .context(
            (sent, reply) ->
                RequestContext.empty().with(String.class, sent.headers().first("Shop").orElse("")))
        .build()
        .handle(post(QUERY).with("Shop", "north"));
    assertThat(api.requests.get(0).context().get(String.class)).isEqualTo("north");
  }

  @ParameterizedTest
  @CsvSource({"UNAUTHENTICATED,401", "FORBIDDEN,403", "UNKNOWN_SHOP,400"})
  void letsTheContextHookRefuse(String code, int status) {
    assertRefused(withFailingHook(new ApiException(code, "Not you.")), status, code, "Not you.");
  }

  @Test
  void masksAFailureOfTheContextHook() {
    EndpointResponse response = withFailingHook(new IllegalStateException("select secret"));
    assertRefused(response, 500, "INTERNAL_SERVER_ERROR", "Reference");
    assertThat(new String(response.body(), UTF_8)).doesNotContain("secret");
  }

  private EndpointResponse withFailingHook(RuntimeException failure) {
    return GraphQLEndpoint.builder(api)
        .context(
            (request, reply) -> {
              throw failure;
            })
        .build()
        .handle(post(QUERY));
  }

  private void assertRefused(EndpointResponse response, int status, String code, String cause) {
    Map<?, ?> body = (Map<?, ?>) Json.parse(new String(response.body(), UTF_8));
    Map<?, ?> error = (Map<?, ?>) ((List<?>) body.get("errors")).get(0);
    assertThat((String) error.get("message")).contains(cause);
    assertThat(error.get("extensions")).isEqualTo(Map.of("code", code));
    assertThat(body).hasSize(1);
    assertThat(response.status()).isEqualTo(status);
    assertThat(api.requests).isEmpty();
  }

  private List<GraphQLRequest> withoutContexts() {
    return api.requests.stream().map(sent -> sent.withContext(RequestContext.empty())).toList();
  }

  @Test
  void refusesABodyShorterThanItsStatedLength() {
    Sent whole = post(QUERY);
    Sent cut = new Sent("POST", "", whole.fields(), whole.contentLength() + 1, whole.bytes());
    assertRefused(endpoint.handle(cut), 400, "BAD_USER_INPUT", "ends early");
  }
}
