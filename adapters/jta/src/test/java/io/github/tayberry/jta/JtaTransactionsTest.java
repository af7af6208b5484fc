package io.github.tayberry.jta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.arjuna.ats.internal.jta.transaction.arjunacore.TransactionSynchronizationRegistryImple;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.narayana.NarayanaTransactionIntegration;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.Transactions.Mode;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.PersistenceUnitTransactionType;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On Narayana alone, with an entity manager that follows the transaction as a container's does. */
class JtaTransactionsTest {
  private static final RequestContext REQUEST = RequestContext.empty();
  private static final UserTransaction USER = com.arjuna.ats.jta.UserTransaction.userTransaction();
  private static final TransactionSynchronizationRegistry REGISTRY =
      new TransactionSynchronizationRegistryImple();

  private static AgroalDataSource pool;
  private static SessionFactory factory;
  private static EntityManager shared;
  private static Transactions transactions;

  @Entity(name = "Fig")
  static class Fig {
    @Id long id;

    static Fig of(long id) {
      Fig fig = new Fig();
      fig.id = id;
      return fig;
    }
  }

  @BeforeAll
  static void start() throws Exception {
    pool =
        AgroalDataSource.from(
            new AgroalDataSourceConfigurationSupplier()
                .connectionPoolConfiguration(
                    settings ->
                        settings
                            .maxSize(2)
                            .transactionIntegration(
                                new NarayanaTransactionIntegration(
                                    com.arjuna.ats.jta.TransactionManager.transactionManager(),
                                    REGISTRY))
                            .connectionFactoryConfiguration(
                                connection ->
                                    connection.jdbcUrl("jdbc:h2:mem:jta;DB_CLOSE_DELAY=-1"))));
    factory =
        new PersistenceConfiguration("jta")
            .managedClass(Fig.class)
            .transactionType(PersistenceUnitTransactionType.JTA)
            .property("jakarta.persistence.jtaDataSource", pool)
            .property(
                "hibernate.transaction.jta.platform",
                "org.hibernate.engine.transaction.jta.platform.internal.JBossStandAloneJtaPlatform")
            .property("hibernate.current_session_context_class", "jta")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory()
            .unwrap(SessionFactory.class);
    shared =
        (EntityManager)
            Proxy.newProxyInstance(
                EntityManager.class.getClassLoader(),
                new Class<?>[] {EntityManager.class},
                (proxy, method, arguments) -> {
                  try {
                    return method.invoke(factory.getCurrentSession(), arguments);
                  } catch (InvocationTargetException thrown) {
                    throw thrown.getCause();
                  }
                });
    transactions = JtaTransactions.of(shared, USER, REGISTRY);
  }

  @AfterEach
  void leavesNoTransactionOnTheThread() {
    assertThat(REGISTRY.getTransactionStatus()).isEqualTo(Status.STATUS_NO_TRANSACTION);
    transactions.run(
        Mode.WRITE, REQUEST, session -> session.createQuery("delete from Fig").executeUpdate());
  }

  @AfterAll
  static void stop() {
    factory.close();
    pool.close();
  }

  @Test
  void aWriteCommitsWhatOtherCodeGaveTheContainersEntityManager() {
    Fig fig = Fig.of(1);
    boolean sameSession =
        transactions.run(
            Mode.WRITE,
            REQUEST,
            session -> {
              shared.persist(fig);
              return session.contains(fig);
            });

    assertThat(sameSession).isTrue();
    assertThat(stored()).containsExactly(1L);
  }

  @Test
  void aReadStoresNothing() {
    transactions.run(Mode.READ, REQUEST, session -> store(session, 1));

    assertThat(stored()).isEmpty();
  }

  @Test
  void aFailedWriteStoresNothingAndKeepsItsException() {
    RuntimeException failure = new IllegalArgumentException();

    assertThatThrownBy(
            () ->
                transactions.run(
                    Mode.WRITE,
                    REQUEST,
                    session -> {
                      store(session, 1);
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(stored()).isEmpty();
  }

  @Test
  void aWriteThatWasMarkedRollbackOnlyFails() {
    assertThatThrownBy(
            () ->
                transactions.run(
                    Mode.WRITE,
                    REQUEST,
                    session -> {
                      REGISTRY.setRollbackOnly();
                      return "done";
                    }))
        .hasMessageContaining("rollback-only");
  }

  @Test
  void aWriteThatTheManagerTimesOutFailsAndStoresNothing() {
    assertThatThrownBy(
            () ->
                transactions.run(
                    Mode.WRITE,
                    REQUEST,
                    Duration.ofSeconds(-1),
                    session -> {
                      store(session, 1);
                      while (REGISTRY.getTransactionStatus() == Status.STATUS_ACTIVE) {
                        LockSupport.parkNanos(10_000_000);
                      }
                      return "done";
                    }))
        .hasMessageContaining("timed out");
    assertThat(stored()).isEmpty();
  }

  @Test
  void whatFollowsAJoinedWriteWaitsForItsCommit() throws Exception {
    List<String> heard = new ArrayList<>();
    USER.begin();
    transactions.run(Mode.WRITE, REQUEST, session -> store(session, 1));
    transactions.afterCommit(() -> heard.add("rolled back"));
    USER.rollback();
    USER.begin();
    transactions.run(Mode.WRITE, REQUEST, session -> store(session, 2));
    transactions.afterCommit(() -> heard.add("committed"));
    assertThat(heard).isEmpty();
    USER.commit();

    assertThat(heard).containsExactly("committed");
    assertThat(stored()).containsExactly(2L);
  }

  @Test
  void aFailedWriteDoomsTheTransactionThatItJoined() throws Exception {
    USER.begin();
    assertThatThrownBy(
            () ->
                transactions.run(
                    Mode.WRITE,
                    REQUEST,
                    session -> {
                      store(session, 1);
                      throw new IllegalArgumentException();
                    }))
        .isInstanceOf(IllegalArgumentException.class);

    assertThatThrownBy(USER::commit).isInstanceOf(RollbackException.class);
    assertThat(stored()).isEmpty();
  }

  private static long store(EntityManager session, long id) {
    session.persist(Fig.of(id));
    session.flush();
    return id;
  }

  private static List<Long> stored() {
    return transactions.run(
        Mode.PLAIN_READ,
        REQUEST,
        session -> session.createQuery("select id from Fig", Long.class).getResultList());
  }
}
