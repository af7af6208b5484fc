package io.github.tayberry.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.introspection.IntrospectionQuery;
import io.micrometer.core.instrument.Timer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;

class NotebookOverHttpTest extends Served {
  @Test
  void aBrowserGetsGraphiQLFromThisServerAlone() throws Exception {
    String address = "http://127.0.0.1:" + port + "/graphql";
    HttpResponse<String> page =
        send(HttpRequest.newBuilder(URI.create(address)).header("Accept", "text/html"));

    assertThat(page.body()).contains("?graphiql=graphiql.js").doesNotContain("//");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'self'");
    assertThat(send(HttpRequest.newBuilder(URI.create(address + "?graphiql=graphiql.js"))).body())
        .contains("createFetcher");
  }

  @Test
  void aQueryTakesTheFastPathAndItsBytesGoOutAsWritten() throws Exception {
    long before = servedByFastPath();

    assertThat(post("bob", "{ notes { title topic { name } } }"))
        .isEqualTo(
            "{\"data\":{\"notes\":[{\"title\":\"Buy a ladder\",\"topic\":{\"name\":\"Home\"}}]}}");
    assertThat(servedByFastPath()).isEqualTo(before + 1);
  }

  @Test
  void theRowRuleGetsSpringSecuritysUser() throws Exception {
    String query = "{ notes { title } }";

    assertThat(all(post("ann", query), "$..title")).containsExactly("Buy figs", "Write the report");
    assertThat(post("", query)).isEqualTo("{\"data\":{\"notes\":[]}}");
    assertThat(send(request("nobody", json(query))).statusCode()).isEqualTo(401);
  }

  @Test
  void whatARepositoryReturnsObeysTheRowRule() throws Exception {
    assertThat(all(post("ann", "{ searchNotes(text: \"buy\") { title } }"), "$..title"))
        .containsExactly("Buy figs");
  }

  @Test
  void aPermissionsRoleIsAnAuthorityWithoutItsPrefix() throws Exception {
    String create = "mutation { createTopic(data: {name: \"Garden\"}) { name } }";

    assertThat(codes(post("", create))).containsExactly("UNAUTHENTICATED");
    assertThat(codes(post("ann", create))).containsExactly("FORBIDDEN");
    assertThat(all(post("admin", create), "$..name")).containsExactly("Garden");
    assertThat(codes(post("admin", create))).containsExactly("CONFLICT");
  }

  @Test
  void methodSecurityGuardsAProxiedResolver() throws Exception {
    assertThat(codes(post("", "{ noteCount }"))).containsExactly("UNAUTHENTICATED");
    assertThat(codes(post("ann", "{ noteCount }"))).containsExactly("FORBIDDEN");
    assertThat(all(post("admin", "{ noteCount }"), "$..noteCount")).containsExactly(3);
  }

  @Test
  void beanValidationRefusesAWrite() throws Exception {
    String response = post("ann", "mutation { createNote(data: {title: \" \"}) { id } }");

    assertThat(codes(response)).containsExactly("BAD_USER_INPUT");
    assertThat(all(response, "$..messages[*].message")).containsExactly("A note needs a title.");
    assertThat(jdbc.queryForList("select id from note")).hasSize(3);
  }

  @Test
  void variablesAndAnyTextComeBackUnchanged() throws Exception {
    String title = "Crème \"brûlée\" 🍮 </script>";
    String body =
        """
        {"query": "mutation($title: String!) { createNote(data: {title: $title}) { title } }",
         "operationName": "", "variables": {"title": %s}}
        """
            .formatted(JSONObject.quote(title));

    assertThat(all(send(request("ann", body)).body(), "$..title")).containsExactly(title);
  }

  @Test
  void aTransactionalServiceJoinsItsFieldsTransaction() throws Exception {
    assertThat(codes(post("ann", "mutation { archiveNotes(ids: [1, 3]) { id } }")))
        .containsExactly("NOT_FOUND");
    assertThat(archivedNotes()).isZero();

    assertThat(
            all(post("ann", "mutation { archiveNotes(ids: [1, 2]) { archived } }"), "$..archived"))
        .containsExactly(true, true);
    assertThat(archivedNotes()).isEqualTo(2);
  }

  @Test
  void propertiesSetTheLimits() throws Exception {
    assertThat(
            codes(post("", "{ notes { topic { notes { topic { notes { topic { name } } } } } } }")))
        .containsExactly("LIMIT_EXCEEDED");
  }

  @Test
  void aRefusedDocumentHasItsCodeAndSpringsStatus() throws Exception {
    HttpResponse<String> response =
        send(
            request("", json("{ notes { owner } }"))
                .header("Accept", "application/graphql-response+json"));

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(codes(response.body())).containsExactly("GRAPHQL_VALIDATION_FAILED");
  }

  @Test
  void standardIntrospectionWorks() throws Exception {
    String response = post("", IntrospectionQuery.INTROSPECTION_QUERY);

    assertThat(all(response, "$.data.__schema.types[*].name")).contains("Note", "TopicConnection");
    assertThat(response).doesNotContain("Placeholder");
  }

  @Test
  void theFastPathFeedsTayberrysTimersAndSprings() throws Exception {
    post("", "{ topics { name } }");
    long requests = meters.get("graphql.request").timers().stream().mapToLong(Timer::count).sum();
    long statements = meters.get("tayberry.statements").tag("outcome", "success").timer().count();

    post("", "query Timed { topics { name notes { title } } }");

    assertThat(
            meters
                .get("tayberry.operations")
                .tags("name", "Timed", "type", "query", "outcome", "success")
                .timer()
                .count())
        .isOne();
    assertThat(meters.get("tayberry.statements").tag("outcome", "success").timer().count())
        .isEqualTo(statements + 2);
    assertThat(meters.get("graphql.request").timers().stream().mapToLong(Timer::count).sum())
        .isEqualTo(requests + 1);
  }
}
