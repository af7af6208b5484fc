package minimal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.web.client.RestClient;

class ShopTest {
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
