package io.github.tayberry.samples.micronaut;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OrchardTest {
  private static EmbeddedServer server;

  @BeforeAll
  static void start() {
    server = ApplicationContext.run(EmbeddedServer.class, Map.of("micronaut.server.port", -1));
  }

  @AfterAll
  static void stop() {
    server.getApplicationContext().close();
  }

  @Test
  void readsWhatItWroteAndRefusesADuplicate() throws Exception {
    String create = "mutation { createFruit(data: {name: 'Süßkirsche'}) { name } }";

    assertThat(post(create).body())
        .isEqualTo("{\"data\":{\"createFruit\":{\"name\":\"Süßkirsche\"}}}");
    assertThat(post(create).body()).contains("CONFLICT");
    assertThat(post("{ fruits(filters: {name: {endsWith: 'kirsche'}}) { name } }").body())
        .isEqualTo("{\"data\":{\"fruits\":[{\"name\":\"Süßkirsche\"}]}}");
  }

  @Test
  void aBeansEntityManagerIsTheMutationsSession() throws Exception {
    assertThat(post("mutation { graft(name: 'quince') { name } }").body())
        .isEqualTo("{\"data\":{\"graft\":{\"name\":\"quince\"}}}");
  }

  @Test
  void aMalformedBodyGetsTheEndpointsOwnAnswer() throws Exception {
    HttpResponse<String> response = post("\"");

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).startsWith("{\"errors\"");
  }

  /** Single quotes stand for the document's double ones. */
  private static HttpResponse<String> post(String document) throws Exception {
    String body = "{\"query\": \"" + document.replace("'", "\\\"") + "\"}";
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(server.getURI().resolve("/graphql"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build(),
            HttpResponse.BodyHandlers.ofString(UTF_8));
  }
}
