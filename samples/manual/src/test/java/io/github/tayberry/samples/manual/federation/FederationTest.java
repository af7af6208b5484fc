package io.github.tayberry.samples.manual.federation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.RequestContext;
import io.github.tayberry.federation.FederatedTracing;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.samples.manual.support.Http;
import io.github.tayberry.test.TestClient;
import io.github.tayberry.test.TestResponse;
import jakarta.persistence.EntityManagerFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FederationTest {
  @AutoClose
  final EntityManagerFactory factory =
      Database.open("federation", Product.class, Variation.class, Review.class);

  final Api api = StockApi.builder(factory).build();

  @Test
  void thePageIsTrue() {
    Examples.of("federation.md", Stock.class).runOn(api);
  }

  @Test
  void theOtherKindsOfEntityResolve() {
    TestResponse response =
        TestClient.of(api, factory)
            .execute(
                """
        {
          _entities(representations: [
            {__typename: "Book", id: 3}
            {__typename: "Variation", code: "jar"}
            {__typename: "Product", id: 1, weight: 5}
          ]) {
            ... on Book { reviews { stars } }
            ... on Variation { id }
            ... on Product { postage }
          }
        }
        """)
            .assertNoErrors();

    assertThat(response.value("_entities[0].reviews[0].stars")).isEqualTo(4);
    assertThat(response.value("_entities[1].id")).isEqualTo("1");
    assertThat(response.value("_entities[2].postage")).isEqualTo(10);
  }

  @Test
  void aRequestThatAsksIsTraced() throws Exception {
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(api)
            .context(
                (request, reply) ->
                    FederatedTracing.ifAsked(RequestContext.empty(), request.headers()))
            .build();

    try (GraphQLServer server = GraphQLServer.builder(endpoint).port(0).start()) {
      assertThat(
              Http.post(
                      server,
                      "/graphql",
                      "{\"query\": \"{ stockedProducts { sku } }\"}",
                      "Content-Type",
                      "application/json",
                      "apollo-federation-include-trace",
                      "ftv1")
                  .body())
          .contains("fig-jam", "ftv1");
    }
  }
}
