package io.github.tayberry.samples.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jayway.jsonpath.JsonPath;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import org.json.JSONObject;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.JdbcTemplate;

/** The application on a free port, with the rows of data.sql back in place after each test. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
abstract class Served {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Value("${local.server.port}")
  int port;

  @Autowired MeterRegistry meters;
  @Autowired JdbcTemplate jdbc;

  @AfterEach
  void restoreRows() {
    jdbc.update("delete from note where id > 3");
    jdbc.update("delete from topic where id > 2");
    jdbc.update("update note set archived = false");
  }

  static String basic(String user) {
    return "Basic " + Base64.getEncoder().encodeToString((user + ":" + user).getBytes(UTF_8));
  }

  static String json(String document) {
    return "{\"query\":" + JSONObject.quote(document) + "}";
  }

  /** A request from a user, or from nobody if the name is empty. */
  HttpRequest.Builder request(String user, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/graphql"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    return user.isEmpty() ? request : request.header("Authorization", basic(user));
  }

  static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
  }

  String post(String user, String document) throws Exception {
    return send(request(user, json(document))).body();
  }

  static List<Object> all(String response, String path) {
    return JsonPath.read(response, path);
  }

  static List<Object> codes(String response) {
    return all(response, "$..extensions.code");
  }

  /**
   * Only {@code Api} itself reports operations to this timer, and graphql-java's executor does not.
   */
  long servedByFastPath() {
    return meters.find("tayberry.operations").timers().stream().mapToLong(Timer::count).sum();
  }

  int archivedNotes() {
    return jdbc.queryForList("select id from note where archived").size();
  }
}
