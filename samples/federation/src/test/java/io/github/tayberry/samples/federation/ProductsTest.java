package io.github.tayberry.samples.federation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tayberry.jetty.GraphQLServer;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest {
  private static EntityManagerFactory database;
  private static GraphQLServer server;

  @BeforeAll
  static void start() throws IOException {
    database = Main.database();
    server = Main.serve(database, 0);
  }

  @AfterAll
  static void stop() {
    server.close();
    database.close();
  }

  @Test
  void aProductIsFoundByEachOfItsKeys() throws Exception {
    assertThat(
            post(
                """
            { _entities(representations: [
              {__typename: 'Product', sku: 'studio', variation: {id: 'platform'}},
              {__typename: 'Product', sku: 'federation', package: '@apollo/federation'},
              {__typename: 'Product', id: 'none'},
              {__typename: 'Product', id: 'apollo-studio'}]) { ... on Product { id } } }"""))
        .isEqualTo(
            "{'data':{'_entities':[{'id':'apollo-studio'},{'id':'apollo-federation'},null,{'id':'apollo-studio'}]}}");
  }

  @ParameterizedTest
  @CsvSource({"20, 3, 7", "20, 0, null", "null, 3, null"})
  void theAverageIsOfTheRoutersValuesAndNotTheStoredCopy(String total, int years, String average)
      throws Exception {
    assertThat(
            post(
                """
            { _entities(representations: [{__typename: 'User', email: 'support@apollographql.com',
              totalProductsCreated: %s, yearsOfEmployment: %d}]) { ... on User { average: averageProductsCreatedPerYear } } }"""
                    .formatted(total, years)))
        .isEqualTo("{'data':{'_entities':[{'average':" + average + "}]}}");
  }

  @Test
  void aDeprecatedProductIsFoundByBothArguments() throws Exception {
    assertThat(
            post(
                """
            { found: deprecatedProduct(sku: 'apollo-federation-v1', package: '@apollo/federation-v1') { reason }
              other: deprecatedProduct(sku: 'apollo-federation-v1', package: 'other') { reason } }"""))
        .isEqualTo("{'data':{'found':{'reason':'Migrate to Federation V2'},'other':null}}");
  }

  @Test
  void aTraceComesOnlyWhenItIsAskedFor() throws Exception {
    assertThat(post("{ __typename }")).doesNotContain("ftv1");
    assertThat(post("{ __typename }", "Apollo-Federation-Include-Trace", "ftv1"))
        .contains("'extensions':{'ftv1':'");
  }

  @Test
  void thePortIsGivenInEitherForm() {
    assertThat(List.of(Main.port(), Main.port("--port", "80"), Main.port("--port=0")))
        .containsExactly(4001, 80, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--port", "--port x", "--port 65536", "--fast"})
  void anyOtherOptionIsRefused(String options) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Main.port(options.split(" ", -1)))
        .withMessageEndingWith("but got: " + options);
  }

  /** Single quotes stand for double ones, in the document and in the answer. */
  private static String post(String document, String... header) throws Exception {
    String body = "{\"query\":\"" + document.replace("'", "\\\"").replace('\n', ' ') + "\"}";
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.uri())
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    if (header.length > 0) {
      request.headers(header);
    }
    return HttpClient.newHttpClient()
        .send(request.build(), HttpResponse.BodyHandlers.ofString())
        .body()
        .replace('"', '\'');
  }
}
