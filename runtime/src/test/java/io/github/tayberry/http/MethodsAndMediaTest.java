package io.github.tayberry.http;

import static io.github.tayberry.http.Responses.json;
import static io.github.tayberry.http.Responses.shown;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsAndMediaTest {
  private static final String NEWER = "application/graphql-response+json";

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint endpoint = GraphQLEndpoint.of(api);

  @Test
  void aGetRunsAQueryAndIsNotCached() {
    EndpointResponse response =
        endpoint.handle(
            Sent.of("GET", "query=%7B+caf%C3%A9+%7D&variables=%7B%22n%22:1%7D&operationName=&x"));

    assertThat(shown(response)).isEqualTo("200 {'data':'{ café }'}");
    assertThat(api.requests.get(0).variables()).isEqualTo(Map.of("n", 1));
    assertThat(api.requests.get(0).operationName()).isNull();
    assertThat(response.headers()).containsEntry("Cache-Control", List.of("no-store"));
  }

  @ParameterizedTest
  @CsvSource({
    "query=mutation, 405, cannot run a mutation",
    "query=subscription, 406, needs Accept: text/event-stream",
    "query=100%, 400, two hexadecimal digits",
    "query=caf%E9, 400, is not UTF-8",
    "query=a&variables=%7B, 400, must be a JSON object",
    "'', 400, has no"
  })
  void refusesAGet(String query, int status, String cause) {
    assertThat(shown(endpoint.handle(Sent.of("GET", query))))
        .startsWith(status + " ")
        .contains(cause);
    assertThat(api.requests).isEmpty();
  }

  @Test
  void getCanBeTurnedOff() {
    EndpointResponse response =
        GraphQLEndpoint.builder(api).allowGet(false).build().handle(Sent.of("GET", "query=a"));
    assertThat(response.status()).isEqualTo(405);
    assertThat(response.headers()).containsEntry("Allow", List.of("POST"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          application/*                                               | application/json
          text/html, image/gif, *; q=.2, */*; q=.2                    | application/json
          Application/GraphQL-Response+JSON; charset=utf-8            | application/graphql-response+json
          application/graphql-response+json, application/json         | application/graphql-response+json
          application/graphql-response+json;q=0.5, application/json   | application/json
          application/json;q=0, */*                                   | application/graphql-response+json
          application/json, text/event-stream, multipart/mixed        | application/json
          text/event-stream                                           | text/event-stream
          """)
  void answersInTheTypeThatTheClientPrefers(String accept, String type) {
    EndpointResponse response = endpoint.handle(json("{'query':'a'}").with("Accept", accept));
    assertThat(response.status()).isEqualTo(200);
    assertThat(response.headers()).containsEntry("Content-Type", List.of(type + "; charset=utf-8"));
  }

  @Test
  void runsNothingForAClientThatTakesNoneOfItsTypes() {
    assertThat(endpoint.handle(json("{'query':'a'}").with("Accept", "text/xml")).status())
        .isEqualTo(406);
    assertThat(api.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"GRAPHQL_PARSE_FAILED,400", "INTERNAL_SERVER_ERROR,500"})
  void onlyTheNewerTypeGivesARefusedOperationAnErrorStatus(String code, int status) {
    api.resolver = request -> ScriptedApi.refused(code);
    assertThat(endpoint.handle(json("{'query':'a'}")).status()).isEqualTo(200);
    assertThat(endpoint.handle(json("{'query':'a'}").with("Accept", NEWER)).status())
        .isEqualTo(status);
  }

  @Test
  void aBatchRunsInOrderAndKeepsEachFailureInItsPlace() {
    assertThat(shown(endpoint.handle(json("[{'query':'a'},[],{'query':'b'}]"))))
        .startsWith("200 [{'data':'a'},{'errors':[{'message':'The request must be a JSON object")
        .endsWith(",{'data':'b'}]");
    assertThat(api.requests).extracting(GraphQLRequest::query).containsExactly("a", "b");
  }

  @Test
  void aBatchIsBoundedOrTurnedOff() {
    String ten = "{'query':'a'},".repeat(9) + "{'query':'a'}";
    assertThat(shown(endpoint.handle(json("[" + ten + ",{}]"))))
        .startsWith("413 ")
        .contains("10 operations (maxBatchSize)");
    assertThat(shown(GraphQLEndpoint.builder(api).maxBatchSize(0).build().handle(json("[{}]"))))
        .startsWith("400 ")
        .contains("turned off");
    assertThat(api.requests).isEmpty();
    endpoint.handle(json("[" + ten + "]"));
    assertThat(api.requests).hasSize(10);
  }
}
