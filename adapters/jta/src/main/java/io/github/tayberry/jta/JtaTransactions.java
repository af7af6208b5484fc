package io.github.tayberry.jta;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.time.Duration;
import java.util.function.Function;

/**
 * Runs each root field in a JTA transaction, or in the one that is open. Whatever else uses the
 * container's entity manager meanwhile, such as a repository, shares the field's session.
 */
public final class JtaTransactions implements Transactions {
  private static final int DEFAULT_TIMEOUT = 0;

  private final EntityManager entityManager;
  private final UserTransaction transaction;
  private final TransactionSynchronizationRegistry registry;

  private JtaTransactions(
      EntityManager entityManager,
      UserTransaction transaction,
      TransactionSynchronizationRegistry registry) {
    this.entityManager = requireNonNull(entityManager, "entityManager");
    this.transaction = requireNonNull(transaction, "transaction");
    this.registry = requireNonNull(registry, "registry");
  }

  /**
   * Transactions over what the container injects.
   *
   * @param entityManager a container-managed one, which stands for the current transaction's
   *     session
   */
  public static Transactions of(
      EntityManager entityManager,
      UserTransaction transaction,
      TransactionSynchronizationRegistry registry) {
    return new JtaTransactions(entityManager, transaction, registry);
  }

  @Override
  public <R> R run(Mode mode, RequestContext request, Function<EntityManager, R> work) {
    return run(mode, DEFAULT_TIMEOUT, work);
  }

  @Override
  public <R> R run(
      Mode mode, RequestContext request, Duration timeLeft, Function<EntityManager, R> work) {
    // The manager counts whole seconds, and must not give up before the deadline.
    return run(mode, (int) Math.min(timeLeft.toSeconds() + 2, Integer.MAX_VALUE / 1000), work);
  }

  private <R> R run(Mode mode, int seconds, Function<EntityManager, R> work) {
    if (isOpen()) {
      // A container refuses the UserTransaction here, so only the registry is used.
      return mode == Mode.WRITE ? joinWrite(work) : work.apply(entityManager);
    }
    begin(seconds);
    try {
      if (mode != Mode.WRITE) {
        R result = work.apply(entityManager);
        transaction.rollback();
        return result;
      }
      R result = write(work);
      transaction.commit();
      return result;
    } catch (RuntimeException | Error failure) {
      rollBackAfter(failure);
      throw failure;
    } catch (RollbackException
        | HeuristicMixedException
        | HeuristicRollbackException
        | SystemException failure) {
      rollBackAfter(failure);
      throw new PersistenceException("The transaction did not end as it should.", failure);
    }
  }

  @Override
  public void afterCommit(Runnable action) {
    if (!isOpen()) {
      action.run();
      return;
    }
    registry.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {}

          @Override
          public void afterCompletion(int status) {
            if (status == Status.STATUS_COMMITTED) {
              action.run();
            }
          }
        });
  }

  private boolean isOpen() {
    return registry.getTransactionStatus() != Status.STATUS_NO_TRANSACTION;
  }

  private void begin(int seconds) {
    try {
      transaction.setTransactionTimeout(seconds);
      try {
        transaction.begin();
      } finally {
        // The setting belongs to the thread, which goes on to other work.
        transaction.setTransactionTimeout(DEFAULT_TIMEOUT);
      }
    } catch (NotSupportedException | SystemException failure) {
      throw new PersistenceException("Cannot begin a transaction.", failure);
    }
  }

  private <R> R joinWrite(Function<EntityManager, R> work) {
    try {
      return write(work);
    } catch (RuntimeException | Error failure) {
      if (registry.getTransactionStatus() == Status.STATUS_ACTIVE) {
        registry.setRollbackOnly();
      }
      throw failure;
    }
  }

  private <R> R write(Function<EntityManager, R> work) {
    R result = work.apply(entityManager);
    if (registry.getTransactionStatus() != Status.STATUS_ACTIVE) {
      throw new PersistenceException(
          "The transaction has timed out or is marked rollback-only, so nothing was stored.");
    }
    // A failure in the commit's own flush would come wrapped, or after the response in a joined
    // transaction.
    entityManager.flush();
    return result;
  }

  private void rollBackAfter(Throwable failure) {
    try {
      if (isOpen()) {
        transaction.rollback();
      }
    } catch (SystemException | RuntimeException alsoFailed) {
      failure.addSuppressed(alsoFailed);
    }
  }
}
