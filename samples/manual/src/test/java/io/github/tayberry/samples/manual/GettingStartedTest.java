package io.github.tayberry.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.samples.manual.support.Http;
import io.github.tayberry.test.TestClient;
import jakarta.persistence.EntityManagerFactory;
import orchard.Fruit;
import orchard.Orchard;
import orchard.OrchardApi;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The {@code readme-project} step of CI also builds and starts both of the page's projects. */
class GettingStartedTest {
  @AutoClose final EntityManagerFactory entityManagerFactory = Database.empty(Fruit.class);

  @Test
  void thePageIsTrue() {
    Examples.of("getting-started.md", Orchard.class)
        .runOn(OrchardApi.builder(entityManagerFactory).build());
  }

  @Test
  void theReadmesTwoLinesServeTheApi() throws Exception {
    int port = 0;

    Api api = OrchardApi.builder(entityManagerFactory).build();
    GraphQLServer server = GraphQLServer.start(api, port);

    try (server) {
      assertThat(
              Http.post(
                      server,
                      "/graphql",
                      "{\"query\": \"{ fruits { name } }\"}",
                      "Content-Type",
                      "application/json")
                  .body())
          .isEqualTo("{\"data\":{\"fruits\":[]}}");
    }
  }

  @Test
  void snapshotReadsAnswer() {
    Api api = OrchardApi.builder(entityManagerFactory).snapshotReads(true).build();

    TestClient.of(api, entityManagerFactory).execute("{ fruits { name } }").assertNoErrors();
  }
}
