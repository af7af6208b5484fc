package io.github.tayberry.samples.spring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.github.tayberry.Api;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.Transactions.Mode;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.request.ServletWebRequest;

class TransactionsTest extends Served {
  private static final RequestContext ANYONE = RequestContext.empty();

  @Autowired Transactions transactions;
  @Autowired TransactionTemplate outer;
  @Autowired Archive archive;
  @Autowired NoteRepository notes;
  @Autowired EntityManagerFactory factory;
  @Autowired HikariDataSource pool;

  @Test
  void aReadStoresNothing() {
    transactions.run(Mode.READ, ANYONE, entityManager -> archive.put(1, "ann"));

    assertThat(archivedNotes()).isZero();
  }

  @Test
  void aSwallowedFailureIsNotReportedAsSuccess() {
    assertThatThrownBy(
            () ->
                transactions.run(
                    Mode.WRITE,
                    ANYONE,
                    entityManager -> {
                      archive.put(1, "ann");
                      return assertThatThrownBy(() -> archive.put(3, "ann"));
                    }))
        .isInstanceOf(UnexpectedRollbackException.class);
    assertThat(archivedNotes()).isZero();
  }

  @Test
  void aFailedReadLeavesAnOuterTransactionUsable() {
    outer.executeWithoutResult(
        status -> {
          archive.put(1, "ann");
          assertThatThrownBy(
                  () -> transactions.run(Mode.READ, ANYONE, entityManager -> Integer.valueOf("x")))
              .isInstanceOf(NumberFormatException.class);
        });

    assertThat(archivedNotes()).isOne();
  }

  @Test
  void theDeadlineReachesTheApplicationsOwnStatements() {
    int seconds =
        transactions.run(
            Mode.READ,
            ANYONE,
            Duration.ofSeconds(500),
            entityManager ->
                entityManager.unwrap(Session.class).doReturningWork(connection -> timeToLive()));

    assertThat(seconds).isBetween(400, 502);
  }

  private int timeToLive() {
    return ((ConnectionHolder) requireNonNull(TransactionSynchronizationManager.getResource(pool)))
        .getTimeToLiveInSeconds();
  }

  @Test
  void anEntityManagerOpenInViewGivesNoStaleRowAndTakesNoConnection() {
    OpenEntityManagerInViewInterceptor view = new OpenEntityManagerInViewInterceptor();
    view.setEntityManagerFactory(factory);
    ServletWebRequest request = new ServletWebRequest(new MockHttpServletRequest());
    view.preHandle(request);
    try {
      assertThat(isFirstNoteArchived()).isFalse();
      assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
      jdbc.update("update note set archived = true");
      assertThat(isFirstNoteArchived()).isTrue();
    } finally {
      view.afterCompletion(request, null);
    }
  }

  private boolean isFirstNoteArchived() {
    return transactions.run(
        Mode.READ, ANYONE, entityManager -> notes.findById(1L).orElseThrow().archived);
  }

  @Test
  void whatFollowsACommitWaitsForTheOuterTransaction(@Autowired Api api) {
    List<String> done = new ArrayList<>();
    for (String end : List.of("rollback", "commit")) {
      outer.executeWithoutResult(
          status -> {
            api.write(
                ANYONE,
                (entityManager, changes) -> {
                  changes.afterCommit(() -> done.add(end));
                  return null;
                });
            assertThat(done).isEmpty();
            if (end.equals("rollback")) {
              status.setRollbackOnly();
            }
          });
    }

    assertThat(done).containsExactly("commit");
  }
}
