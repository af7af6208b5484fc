package io.github.tayberry.samples.quarkus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.http.TestHTTPResource;
import io.vertx.core.json.Json;
import io.vertx.core.json.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;

/** The application on a free port, with no rows at the start of each test. */
abstract class Served {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TestHTTPResource("graphql")
  URI address;

  @AfterEach
  void deleteRows() {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              Loan.deleteAll();
              Book.deleteAll();
              Shelf.deleteAll();
            });
  }

  static String basic(String user, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  /** A request from a user, or from nobody if the name is empty. */
  HttpRequest.Builder request(String user, String document) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address)
            .timeout(Duration.ofSeconds(30))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(Json.encode(Map.of("query", document))));
    return user.isEmpty() ? request : request.header("Authorization", basic(user, user));
  }

  static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HTTP.send(request.build(), BodyHandlers.ofString(UTF_8));
  }

  String post(String user, String document) throws Exception {
    return send(request(user, document)).body();
  }

  /** Runs a mutation as the librarian, and gives the id that it selects. */
  String create(String field) throws Exception {
    String response = post("ann", "mutation { row: " + field + " { id } }");
    assertThat(response).doesNotContain("errors");
    return new JsonObject(response).getJsonObject("data").getJsonObject("row").getString("id");
  }

  String createBook(String title) throws Exception {
    return create("createBook(data: {title: " + Json.encode(title) + "})");
  }
}
