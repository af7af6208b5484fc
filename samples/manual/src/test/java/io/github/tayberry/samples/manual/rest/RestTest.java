package io.github.tayberry.samples.manual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.jetty.RouteHandler;
import io.github.tayberry.rest.RestApi;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.samples.manual.support.Http;
import io.github.tayberry.samples.manual.support.Page;
import io.github.tayberry.samples.manual.support.Page.Block;
import jakarta.persistence.EntityManagerFactory;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RestTest {
  @AutoClose final EntityManagerFactory factory = Database.open("rest", Track.class, Album.class);
  final Api api = StoreApi.builder(factory).build();
  final int port = 0;

  @Test
  void eachRequestOfThePageGetsTheAnswerAfterIt() throws Exception {
    GraphQLEndpoint endpoint = GraphQLEndpoint.of(api);
    GraphQLServer server =
        GraphQLServer.builder(endpoint)
            .handler(new RouteHandler(endpoint, "/api", RestApi.of(api)))
            .port(port)
            .start();
    List<Block> blocks = Page.named("rest.md").blocks();
    assertThat(blocks).extracting(Block::language).contains("http");

    try (server) {
      for (int i = 0; i < blocks.size(); i++) {
        if (blocks.get(i).language().equals("http")) {
          assertThat((Object) Examples.parse(send(server, blocks.get(i)).body()))
              .as(blocks.get(i).place())
              .isEqualTo(Examples.parse(blocks.get(i + 1).text()));
        }
      }
    }
  }

  private static HttpResponse<String> send(GraphQLServer server, Block request) throws Exception {
    String[] methodPathAndBody = request.text().split("\\s+", 3);
    return methodPathAndBody[0].equals("GET")
        ? Http.get(server, methodPathAndBody[1], "Accept", "application/json")
        : Http.post(
            server, methodPathAndBody[1], methodPathAndBody[2], "Content-Type", "application/json");
  }
}
