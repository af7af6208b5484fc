package io.github.tayberry.it.reads;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DatabaseFailureTest {
  @RegisterExtension static final Fixture orchard = Orchard.fixture().withData(Orchard::plant);

  @Test
  void showsAReferenceAndNoSqlAndSparesTheOtherFields() {
    orchard.write(
        entityManager ->
            entityManager.createNativeQuery("alter table Fruit drop column latin").executeUpdate());

    Answer answer = orchard.run("{ broken: fruit(id: 1) { species } fine: fruit(id: 1) { name } }");

    answer
        .hasError("INTERNAL_SERVER_ERROR")
        .hasPartialData("{broken: null, fine: {name: 'strawberry'}}");
    assertThat(answer.at("/errors/0/message").asText())
        .matches("Internal server error\\. Reference: [0-9a-f-]{36}");
    assertThat(answer.json().toLowerCase(Locale.ROOT))
        .doesNotContain("select", "latin", "hibernate");
    assertThat(orchard.pool().getHikariPoolMXBean().getActiveConnections()).isZero();
  }
}
