package io.github.tayberry.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TestClientTest {
  private static final String RACKS = "{ racks { books { title } } }";

  private static EntityManagerFactory factory;
  private static Api api;
  private static TestClient client;

  @BeforeAll
  static void start() {
    factory = database("library");
    factory.runInTransaction(
        entityManager -> {
          entityManager
              .createNativeQuery("insert into Rack (id) values (1), (2), (3)")
              .executeUpdate();
          entityManager
              .createNativeQuery(
                  "insert into Book (id, title, rack_id) values (1, 'Figs', 1), (2, null, 1)")
              .executeUpdate();
        });
    api = LibraryApi.builder(factory).build();
    client = TestClient.of(api, factory);
  }

  @AfterAll
  static void stop() {
    factory.close();
  }

  private static EntityManagerFactory database(String name) {
    return new PersistenceConfiguration(name)
        .managedClass(Rack.class)
        .managedClass(Book.class)
        .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:" + name)
        .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
        .createEntityManagerFactory();
  }

  @Test
  void canFailOnALazyLoad() {
    client.execute("{ racks { bookCount } }").assertNoErrors();

    TestResponse response = client.failingOnLazyLoads().execute("{ racks { bookCount } }");

    assertThat(response.assertError(ErrorCode.INTERNAL_SERVER_ERROR).errors().toString())
        .contains("Rack.bookCount", "books");
  }

  @Test
  void readsValuesByPath() {
    TestResponse response = client.execute(RACKS).assertNoErrors();

    assertThat(response.value("racks[0].books[0].title", String.class)).isEqualTo("Figs");
    assertThat(response.value("racks[0].books[1].title")).isNull();
    assertThat(response.value("racks[*].books[*].title"))
        .isEqualTo(List.of(Arrays.asList("Figs", null), List.of(), List.of()));
  }

  @Test
  void aPathThatLeadsNowhereFails() {
    TestResponse response = client.execute(RACKS);

    fails(() -> response.value("racks[3]"), "a list of 3 has no 3");
    fails(() -> response.value("racks[0].book"), "an object with [books] has no book");
    fails(() -> response.value("racks[0].books[0].title", Integer.class), "found the String Figs");
    assertThatThrownBy(() -> response.value("racks[")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void passesVariablesTheCallerAndTheContext() {
    TestResponse response =
        client
            .as(Caller.of("ann"))
            .with(Locale.class, Locale.FRENCH)
            .execute("query($word: String!) { greeting(word: $word) }", Map.of("word", "Salut"));

    assertThat(response.value("greeting")).isEqualTo("Salut ann fr");
  }

  @Test
  void assertsErrors() {
    TestResponse denied =
        client.execute("{ greeting(word: \"Hi\") }").assertError(ErrorCode.UNAUTHENTICATED);

    fails(denied::assertNoErrors, "UNAUTHENTICATED");
    fails(() -> denied.assertError(ErrorCode.FORBIDDEN), "but got [UNAUTHENTICATED]");
    fails(() -> client.execute(RACKS).assertError("ANY"), "but got none");
  }

  @Test
  void countsLazyLoadsToo() {
    client.execute(RACKS).assertStatements(2);
    client.execute("{ __typename }").assertStatements(0);

    // The keys, the entities, and then the books of each of the three.
    fails(() -> client.execute("{ racks { bookCount } }").assertStatements(2), "but 5 ran");
  }

  @Test
  void refusesToCountOnAnotherFactory() {
    try (EntityManagerFactory other = database("other")) {
      TestResponse response = TestClient.of(api, other).execute(RACKS).assertNoErrors();

      assertThatIllegalStateException()
          .isThrownBy(() -> response.assertStatements(0))
          .withMessageContaining("not through the factory");
    }
  }

  @Test
  void refusesToCountWithoutStatistics() {
    TestResponse response = client.execute("{ stopCounting racks { id } }").assertNoErrors();

    assertThatIllegalStateException()
        .isThrownBy(response::statements)
        .withMessageContaining("turned off");
  }

  private static void fails(Runnable assertion, String message) {
    assertThatThrownBy(assertion::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }
}
