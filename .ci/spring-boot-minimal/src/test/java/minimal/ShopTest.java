package minimal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.tayberry.Api;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.web.client.RestClient;

class ShopTest {
  @Test
  void backsOffInAContextWithNoDatabase() {
    assertStartsWithoutTheApi(
        "--spring.autoconfigure.exclude=org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration,"
            + "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration");
  }

  @Test
  void canBeTurnedOff() {
    assertStartsWithoutTheApi("--tayberry.enabled=false");
  }

  private static void assertStartsWithoutTheApi(String setting) {
    try (var shop =
        SpringApplication.run(
            Shop.class, "--server.address=127.0.0.1", "--server.port=0", setting)) {
      assertEquals(0, shop.getBeanNamesForType(Api.class).length);
      assertEquals(0, shop.getBeanNamesForType(GraphQlSource.class).length);
    }
  }

  @Test
  void servesWithNoSecurityMetricsOrConfiguration() {
    try (var shop =
        SpringApplication.run(Shop.class, "--server.address=127.0.0.1", "--server.port=0")) {
      String port = shop.getEnvironment().getProperty("local.server.port");

      String response =
          RestClient.create("http://127.0.0.1:" + port + "/graphql")
              .post()
              .body(Map.of("query", "{ fruits { id } }"))
              .retrieve()
              .body(String.class);

      assertEquals("{\"data\":{\"fruits\":[]}}", response);
    }
  }
}
