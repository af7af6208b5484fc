package io.github.tayberry;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.FlushModeType;
import java.util.function.Function;

/** Opens an entity manager and a resource-local transaction for each piece of work. */
final class LocalTransactions implements Transactions {
  private final Function<RequestContext, EntityManager> opener;

  LocalTransactions(Function<RequestContext, EntityManager> opener) {
    this.opener = opener;
  }

  @Override
  public <R> R read(RequestContext request, Function<EntityManager, R> work) {
    try (EntityManager entityManager = opener.apply(request)) {
      entityManager.setFlushMode(FlushModeType.COMMIT);
      EntityTransaction transaction = entityManager.getTransaction();
      transaction.begin();
      R result;
      try {
        result = work.apply(entityManager);
      } catch (RuntimeException | Error failure) {
        rollBackAfter(failure, transaction);
        throw failure;
      }
      transaction.rollback();
      return result;
    }
  }

  private static void rollBackAfter(Throwable failure, EntityTransaction transaction) {
    try {
      if (transaction.isActive()) {
        transaction.rollback();
      }
    } catch (RuntimeException alsoFailed) {
      failure.addSuppressed(alsoFailed);
    }
  }
}
