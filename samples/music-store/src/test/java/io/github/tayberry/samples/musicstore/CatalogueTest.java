package io.github.tayberry.samples.musicstore;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the embedded catalogue over HTTP. */
class CatalogueTest {
  private static RunningStore store;

  @BeforeAll
  static void start() throws StartupException {
    store = RunningStore.start(Options.parse("--port", "0", "--demo-users"));
  }

  @AfterAll
  static void stop() {
    store.close();
  }

  @Test
  void readsATrackWithItsRelations() throws Exception {
    assertAnswer(
        "{ track(id: 7) { name unitPrice album { artist { name } } genre { name } mediaType { name } playlists { id } } }",
        """
        {"data": {"track": {"name": "Almíbar", "unitPrice": "0.99",
          "album": {"artist": {"name": "Señor Membrillo"}}, "genre": {"name": "Jazz"},
          "mediaType": {"name": "FLAC"}, "playlists": [{"id": "1"}, {"id": "2"}]}}}
        """);
  }

  @Test
  void pagesArtists() throws Exception {
    assertAnswer(
        "{ artists(pagination: {offset: 2, limit: 2}) { albums { title } } }",
        """
        {"data": {"artists": [{"albums": [{"title": "Cold Store"}]}, {"albums": []}]}}
        """);
  }

  @Test
  void readsPeopleAndInvoices() throws Exception {
    assertAnswer(
        "{ invoice(id: 3) { invoiceDate lines { track { name } } customer { supportRep { manager { title } } } } }",
        """
        {"data": {"invoice": {"invoiceDate": "2025-09-21T08:45:00",
          "lines": [{"track": {"name": "Minus Two"}}],
          "customer": {"supportRep": {"manager": {"title": "Store Manager"}}}}}}
        """);
  }

  @Test
  void hidesColumnsThatAreMappedButNotListed() throws Exception {
    assertThat(post("{ customers { phone } }", "employee-1").body())
        .contains("GRAPHQL_VALIDATION_FAILED");
  }

  @Test
  void refusesAnUnknownToken() throws Exception {
    HttpResponse<String> response = post("{ artists { id } }", "visitor-1");
    assertThat(response.statusCode()).isEqualTo(401);
    assertThat(response.body()).contains("UNAUTHENTICATED");
  }

  private static void assertAnswer(String query, String json) throws Exception {
    assertThat(post(query, "employee-1").body()).isEqualToIgnoringWhitespace(json);
  }

  private static HttpResponse<String> post(String query, String token) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(store.server().uri())
            .header("Content-Type", "application/json")
            .header("Authorization", "Bearer " + token)
            .POST(BodyPublishers.ofString("{\"query\":\"" + query + "\"}"))
            .build();
    return HttpClient.newHttpClient().send(request, BodyHandlers.ofString());
  }
}
