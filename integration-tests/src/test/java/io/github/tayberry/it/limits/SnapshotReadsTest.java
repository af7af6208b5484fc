package io.github.tayberry.it.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SnapshotReadsTest {
  @RegisterExtension static final Fixture depot = Depot.fixture();

  @Test
  void allStatementsOfARootFieldSeeOneState() {
    assertThat(labelsAroundACommit(true)).containsExactly("old", "old", "old", "old");
  }

  @Test
  void withoutTheSettingALaterStatementSeesTheCommit() {
    assertThat(labelsAroundACommit(false)).containsExactly("old", "new", "new", "new");
  }

  @Test
  void theIsolationLevelDoesNotGoBackToThePool() throws SQLException {
    int usual = isolationOfNextConnection();
    labelsAroundACommit(true);

    assertThat(isolationOfNextConnection()).isEqualTo(usual);
  }

  /** Reads a crate and then its crates, while another transaction relabels all in between. */
  private static List<String> labelsAroundACommit(boolean snapshot) {
    relabel("old");
    AtomicInteger selects = new AtomicInteger();
    depot.beforeEachStatement(
        sql -> {
          if (sql.startsWith("select") && sql.contains("label") && selects.incrementAndGet() == 2) {
            CompletableFuture.runAsync(() -> relabel("new")).join();
          }
        });
    Answer answer =
        depot.run(
            depot.api(api -> api.snapshotReads(snapshot)),
            GraphQLRequest.of("{ crate(id: 1) { label crates { label } } }"));
    assertThat(depot.run("{ crates { label } }").all("label")).containsOnly("new");
    return answer.all("label");
  }

  private static void relabel(String label) {
    depot.write(
        entityManager ->
            entityManager
                .createQuery("update Crate set label = ?1")
                .setParameter(1, label)
                .executeUpdate());
  }

  /** The pool gives a thread the connection that it used last. */
  private static int isolationOfNextConnection() throws SQLException {
    try (Connection connection = depot.pool().getConnection()) {
      return connection.unwrap(Connection.class).getTransactionIsolation();
    }
  }
}
