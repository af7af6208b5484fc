package io.github.tayberry.samples.manual.javadoc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.Limits;
import io.github.tayberry.RequestContext;
import io.github.tayberry.samples.manual.Tenant;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.test.TestClient;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Runs the examples that only Javadoc shows. */
class JavadocTest {
  @AutoClose
  final EntityManagerFactory entityManagerFactory = Database.empty(Club.class, Member.class);

  final Api api = ClubsApi.builder(entityManagerFactory).build();

  @Test
  void anApiAnswers() {
    Api api = ClubsApi.builder(entityManagerFactory).build();
    byte[] json = api.execute(GraphQLRequest.of("{ clubs { name } }")).toJson();

    assertThat(json).asString(UTF_8).isEqualTo("{\"data\":{\"clubs\":[]}}");
  }

  @Test
  void theBuilderSetsItUp() {
    Api strict =
        ClubsApi.builder(entityManagerFactory)
            .limits(Limits.defaults().withDepth(10))
            .introspection(false)
            .build();

    assertThat(strict.execute(GraphQLRequest.of("{ __schema { description } }")).hasErrors())
        .isTrue();
  }

  @Test
  void methodsGetTheContextTheRootValueAndConvertedInputs() {
    RequestContext context = RequestContext.empty().withCaller(Caller.of("ann", "staff"));
    GraphQLRequest request =
        GraphQLRequest.of("{ tenantName }")
            .withContext(context.with(Tenant.class, new Tenant("north")));

    assertThat(api.execute(request).toJson()).asString(UTF_8).contains("\"north\"");
    assertThat(api.execute(GraphQLRequest.of("{ region }").withRoot("eu")).toJson())
        .asString(UTF_8)
        .contains("\"eu\"");
    assertThat(
            api.execute(
                    GraphQLRequest.of(
                        "{ reminder(contact: {email: \"a\"}, relay: {host: \"mail\", port: 25}) }"))
                .toJson())
        .asString(UTF_8)
        .contains("a via mail");
  }

  @Test
  void hooksAndChecksRun() {
    TestClient client = TestClient.of(api, entityManagerFactory);
    client.as(Caller.of("ann")).execute("{ clubs { name } }").assertNoErrors().assertStatements(1);
    client.execute("{ tenantName }").assertError(ErrorCode.INTERNAL_SERVER_ERROR);

    for (String email : List.of("ann@club.example", "bob@elsewhere.example")) {
      client
          .execute("mutation { createMember(data: {email: \"" + email + "\"}) { id } }")
          .assertNoErrors();
    }
    entityManagerFactory.runInTransaction(each -> each.find(Member.class, 2L).founder = true);

    assertThat(Mail.WELCOMED).containsExactly("ann@club.example", "bob@elsewhere.example");
    assertThat(api.execute(GraphQLRequest.of("{ members { email } }")).toJson())
        .asString(UTF_8)
        .contains("[{\"email\":null},{\"email\":\"ann@club.example\"}]");
  }
}
