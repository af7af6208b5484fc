package io.github.tayberry.samples.manual.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.samples.manual.support.Http;
import io.github.tayberry.test.TestClient;
import io.github.tayberry.test.TestResponse;
import jakarta.persistence.EntityManagerFactory;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SecurityTest {
  @AutoClose
  final EntityManagerFactory entityManagerFactory =
      Database.open("security", Note.class, Patient.class);

  final Api api = ClinicApi.builder(entityManagerFactory).build();

  @Test
  void thePageIsTrue() {
    Examples.of("security.md", Clinic.class).runOn(api, Caller.of("ann"));
  }

  @Test
  void theContextHookNamesTheCaller() throws Exception {
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(api)
            .context((request, reply) -> RequestContext.empty().withCaller(callerOf(request)))
            .build();

    try (GraphQLServer server = GraphQLServer.builder(endpoint).port(0).start()) {
      assertThat(
              Http.get(server, "/graphql?query=%7Bnotes%7Btitle%7D%7D", "Cookie", "session=s1")
                  .body())
          .contains("Buy figs");
    }
  }

  @Test
  void theTestClientSeesWhatItsCallerDoes() {
    TestClient ann = TestClient.of(api, entityManagerFactory).as(Caller.of("ann", "staff"));

    TestResponse response =
        ann.execute(
                "query($text: String!) { searchNotes(text: $text) { title } }",
                Map.of("text", "figs"))
            .assertNoErrors()
            .assertStatements(1);
    assertThat(response.value("searchNotes[0].title")).isEqualTo("Buy figs");

    ann.execute("mutation { deleteNote(data: {id: 2}) { id } }").assertError(ErrorCode.NOT_FOUND);
  }

  private static Caller callerOf(EndpointRequest request) {
    return request
        .cookie("session")
        .map(Map.of("s1", Caller.of("ann"))::get)
        .orElse(Caller.anonymous());
  }
}
