package io.github.tayberry.it.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.tayberry.ApiException;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.jetty.RouteHandler;
import io.github.tayberry.rest.RestApi;
import io.github.tayberry.validation.BeanValidation;
import jakarta.persistence.EntityManager;
import jakarta.validation.Validation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** The gallery on Jetty. Every response is checked against the OpenAPI document that it serves. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Served {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  final Fixture db =
      new Fixture(
              factory ->
                  GalleryApi.builder(factory)
                      .validator(
                          BeanValidation.of(
                              Validation.buildDefaultValidatorFactory().getValidator())),
              Gallery.Painter.class,
              Gallery.Painting.class,
              Gallery.Room.class,
              Gallery.Ticket.class)
          .withData(Served::fill)
          .open("rest" + getClass().getSimpleName());
  final JsonNode document;
  private final GraphQLServer server;
  private final List<String> statements = new CopyOnWriteArrayList<>();

  Served() {
    db.beforeEachStatement(statements::add);
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(db.api())
            .maxBodyBytes(2_000)
            .context(
                (request, reply) -> contextOf(request.headers().first("Authorization").orElse("")))
            .build();
    try {
      server =
          GraphQLServer.builder(endpoint)
              .port(0)
              .handler(new RouteHandler(endpoint, "/api", RestApi.of(db.api())))
              .start();
      document = JSON.readTree(server.uri().resolve("/api/openapi.json").toURL().openStream());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @AfterAll
  void stop() {
    server.close();
    db.close();
  }

  static RequestContext contextOf(String role) {
    if (role.equals("forged")) {
      throw new ApiException(ErrorCode.UNAUTHENTICATED, "The token is forged.");
    }
    return role.isEmpty()
        ? RequestContext.empty()
        : RequestContext.empty().withCaller(Caller.of(role, role));
  }

  Reply get(String role, String path) {
    return send(role, "GET", path, null);
  }

  /** Sends a body of relaxed JSON, if there is one, and headers as names and values. */
  Reply send(String role, String method, String path, String body, String... headers) {
    try {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(server.uri().resolve(path))
              .method(
                  method,
                  body == null
                      ? HttpRequest.BodyPublishers.noBody()
                      : HttpRequest.BodyPublishers.ofString(
                          body.startsWith("raw:")
                              ? body.substring(4)
                              : JSON.writeValueAsString(Answer.parse(body))))
              .header("Authorization", role)
              .header(
                  "Content-Type",
                  method.equals("PATCH") ? "application/merge-patch+json" : "application/json");
      for (int index = 0; index < headers.length; index += 2) {
        request.setHeader(headers[index], headers[index + 1]);
      }
      statements.clear();
      HttpResponse<String> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
      checkAgainstDocument(method, response);
      return new Reply(
          response.statusCode(),
          response.headers(),
          JSON.readTree(response.body()),
          statements.size());
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }

  /** What is wrong with a JSON text by a schema of the document's. */
  List<?> violations(JsonNode schema, String json) {
    ObjectNode whole = schema.<ObjectNode>deepCopy().set("components", document.get("components"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(whole)
        .validate(json, InputFormat.JSON);
  }

  private void checkAgainstDocument(String method, HttpResponse<String> response) {
    String template =
        response
            .uri()
            .getRawPath()
            .replaceFirst("/$", "")
            .replaceFirst("^(/api/[^/]+)/[^/]+", "$1/{id}");
    JsonNode responses =
        document
            .get("paths")
            .path(template)
            .path(method.toLowerCase(Locale.ROOT))
            .path("responses");
    if (responses.isMissingNode()) {
      assertThat(method.matches("HEAD|OPTIONS") || Set.of(404, 405).contains(response.statusCode()))
          .as("%s %s is not documented", method, template)
          .isTrue();
      return;
    }
    JsonNode described =
        responses.has("" + response.statusCode())
            ? responses.get("" + response.statusCode())
            : responses.get("default");
    described =
        described.has("$ref")
            ? document.at(described.get("$ref").asText().substring(1))
            : described;
    if (!described.has("content")) {
      assertThat(response.body()).isEmpty();
      return;
    }
    String mediaType =
        response.headers().firstValue("Content-Type").orElseThrow().split(";", -1)[0];
    assertThat(described.get("content").has(mediaType))
        .as("%s for status %d", mediaType, response.statusCode())
        .isTrue();
    assertThat(violations(described.get("content").get(mediaType).get("schema"), response.body()))
        .as(response.body())
        .isEmpty();
  }

  private static void fill(EntityManager entityManager) {
    Map<String, Gallery.Painter> painters = new HashMap<>();
    Map.of("ida", "Ida", "a/b c+%é", "Odd", "x", "Anon")
        .forEach(
            (id, name) -> {
              Gallery.Painter painter = new Gallery.Painter();
              painter.id = id;
              painter.name = name;
              entityManager.persist(painter);
              painters.put(name, painter);
            });
    List<String> titles = List.of("Dawn", "Dusk", "Noon, & 100%", "Crated", "Unsigned");
    for (int index = 0; index < titles.size(); index++) {
      Gallery.Painting painting = new Gallery.Painting();
      painting.title = titles.get(index);
      painting.painter = painters.get(index == 4 ? "Anon" : "Ida");
      painting.medium = index == 0 ? Gallery.Medium.OIL : Gallery.Medium.INK;
      painting.frame = index == 0 ? new Gallery.Frame(3, 4) : null;
      painting.visits = 10 * index;
      painting.hung = Instant.parse("2020-01-01T10:00:00Z").plusSeconds(3600L * index);
      painting.stored = index == 3;
      painting.price = new BigDecimal("9.50");
      painting.seller = "Sam";
      entityManager.persist(painting);
    }
  }

  record Reply(int status, HttpHeaders headers, JsonNode body, int statements) {
    Reply is(int expected) {
      assertThat(status).as("the status of %s", body).isEqualTo(expected);
      return this;
    }

    Reply has(String relaxedJson) {
      assertThat(body).isEqualTo(JSON.valueToTree(Answer.parse(relaxedJson)));
      return this;
    }

    /** Asserts a 400 with violations of exactly these fields. */
    Reply blames(String... fields) {
      assertThat(is(400).body.path("errors").findValuesAsText("field"))
          .as("%s", body)
          .containsExactlyInAnyOrder(fields);
      return this;
    }

    List<String> all(String field) {
      return is(200).body.findValuesAsText(field);
    }

    String header(String name) {
      return headers.firstValue(name).orElse(null);
    }
  }
}
