package io.github.tayberry.http;

import static io.github.tayberry.http.Responses.json;
import static io.github.tayberry.http.Responses.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HooksTest {
  private static final Sent QUERY = json("{'query':'a'}");

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint.Builder builder = GraphQLEndpoint.builder(api);

  @Test
  void buildsTheContextAndTheRootValueFromTheRequest() {
    builder
        .context(
            (request, reply) ->
                RequestContext.empty().with(String.class, request.cookie("shop").orElseThrow()))
        .root(
            (request, context) -> context.get(String.class) + request.parameter("n").orElseThrow())
        .build()
        .handle(Sent.of("GET", "query=a&n=%C3%A9").with("Cookie", "myshop=x; shop=\"north\""));
    assertThat(api.requests.get(0).root()).isEqualTo("northé");
  }

  @Test
  void theContextHookAndResolversChangeOneResponse() {
    inResolver(
        reply ->
            reply
                .status(201)
                .header("x-shop", "south")
                .cookie(
                    Cookie.of("b", "")
                        .withMaxAge(Duration.ZERO)
                        .withSecure(false)
                        .withSameSite(Cookie.SameSite.STRICT)));
    EndpointResponse response =
        builder
            .context(
                (request, reply) -> {
                  reply.header("X-Shop", "north").cookie(Cookie.of("a", "1"));
                  return RequestContext.empty();
                })
            .build()
            .handle(QUERY);

    assertThat(shown(response)).isEqualTo("201 {'data':1}");
    assertThat(response.headers().get("X-Shop")).containsExactly("south");
    assertThat(response.headers().get("Set-Cookie"))
        .containsExactly(
            "a=1; Path=/; SameSite=Lax; Secure; HttpOnly",
            "b=; Path=/; SameSite=Strict; HttpOnly; Max-Age=0");
    assertThatIllegalStateException()
        .isThrownBy(() -> api.requests.get(0).context().get(Reply.class).status(200));
  }

  @Test
  void aRefusalKeepsTheHooksHeadersButNotAStatusOfSuccess() {
    EndpointResponse response =
        builder
            .context(
                (request, reply) -> {
                  reply.header("WWW-Authenticate", "Bearer").status(200);
                  throw new ApiException(ErrorCode.UNAUTHENTICATED, "Sign in.");
                })
            .build()
            .handle(QUERY);
    assertThat(response.status()).isEqualTo(401);
    assertThat(response.headers()).containsEntry("WWW-Authenticate", List.of("Bearer"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nSet-Cookie: b", "a\n", "a\0", "a\u010Ab", "a\u007F"})
  void noTextCanStartAnotherHeader(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Reply().header("X", text));
    assertThatIllegalArgumentException().isThrownBy(() -> new Reply().header(text, "x"));
    assertThatIllegalArgumentException().isThrownBy(() -> Cookie.of(text, "x"));
    assertThatIllegalArgumentException().isThrownBy(() -> Cookie.of("x", text));
    assertThatIllegalArgumentException().isThrownBy(() -> Cookie.of("x", "x").withDomain(text));
  }

  @Test
  void refusesWhatWouldBreakTheResponse() {
    assertThatIllegalArgumentException().isThrownBy(() -> Cookie.of("x", "1;Domain=other"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Reply().header("content-LENGTH", "1"));
    assertThatIllegalArgumentException().isThrownBy(() -> new Reply().status(204));
  }

  @Test
  void backgroundTasksWaitForTheServerSurviveAFailureAndHoldTheRequestsPlace() {
    List<String> ran = new ArrayList<>();
    inResolver(
        reply ->
            reply
                .afterResponse(
                    () -> {
                      ran.add("first");
                      throw new IllegalStateException("Meant by the test");
                    })
                .afterResponse(() -> ran.add("second")));
    GraphQLEndpoint endpoint = builder.maxConcurrentRequests(1).build();

    Runnable work = endpoint.handle(QUERY).backgroundWork().orElseThrow();
    assertThat(ran).isEmpty();
    EndpointResponse busy = endpoint.handle(QUERY);
    assertThat(shown(busy))
        .startsWith("503 ")
        .contains("maxConcurrentRequests", "SERVICE_UNAVAILABLE");
    assertThat(busy.headers()).containsEntry("Retry-After", List.of("1"));

    work.run();
    assertThat(ran).containsExactly("first", "second");
    assertThat(endpoint.handle(json("{")).status()).isEqualTo(400);
    assertThat(endpoint.handle(QUERY).status()).isEqualTo(200);
  }

  @Test
  void resultHooksChangeEachResultInOrder() {
    GraphQLEndpoint endpoint =
        builder
            .result(
                (request, result) -> {
                  result.put("extensions", request.query());
                  return result;
                })
            .result(
                (request, result) -> {
                  result.put("extensions", result.get("extensions") + "!");
                  return result;
                })
            .build();
    assertThat(shown(endpoint.handle(json("[{'query':'a'},{'query':'b'}]"))))
        .isEqualTo("200 [{'data':'a','extensions':'a!'},{'data':'b','extensions':'b!'}]");
  }

  @Test
  void anotherCodecReadsRequestsAndWritesResultsAndRefusals() {
    GraphQLEndpoint endpoint =
        builder
            .json(
                new JsonCodec() {
                  @Override
                  public Object decode(String json) throws IOException {
                    if (json.isEmpty()) {
                      throw new IOException("nothing here");
                    }
                    return Map.of("query", json);
                  }

                  @Override
                  public byte[] encode(Object response) {
                    return ("own\n" + response).getBytes(UTF_8);
                  }
                })
            .build();
    assertThat(shown(endpoint.handle(json("a")))).isEqualTo("200 own\n{data=a}");
    assertThat(shown(endpoint.handle(json("")))).startsWith("400 own").contains("nothing here");
    assertThat(shown(endpoint.handle(json("a").with("Accept", "text/event-stream"))))
        .startsWith("200 event: next\ndata: own\ndata: {data=a}\n\n");
  }

  @Test
  void aRouteSharesTheHooksAndTheBodyLimit() {
    GraphQLEndpoint endpoint = builder.maxBodyBytes(5).root((request, context) -> "root").build();
    Route route =
        exchange -> {
          GraphQLRequest operation = exchange.operation("n" + exchange.readJson());
          return EndpointResponse.of(202, "application/json", exchange.execute(operation).toJson());
        };
    assertThat(shown(endpoint.handle(json("12345"), route))).isEqualTo("202 {'data':'n12345'}");
    assertThat(api.requests.get(0).root()).isEqualTo("root");
    assertThat(endpoint.handle(json("123456"), route).status()).isEqualTo(413);
  }

  private void inResolver(Consumer<Reply> step) {
    api.resolver =
        request -> {
          step.accept(request.context().get(Reply.class));
          return ScriptedApi.data(1);
        };
  }
}
