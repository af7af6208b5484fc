package io.github.tayberry.samples.micronaut;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.function.Function;
import org.hibernate.Session;

/** Runs each root field in a transaction of Micronaut's, which its repositories then share. */
@Singleton
record MicronautTransactions(TransactionOperations<Session> operations) implements Transactions {
  @Override
  public <R> R run(Mode mode, RequestContext request, Function<EntityManager, R> work) {
    return mode == Mode.WRITE
        ? operations.executeWrite(
            status -> {
              R result = work.apply(status.getConnection());
              if (status.isRollbackOnly()) {
                throw new IllegalStateException("The transaction is marked rollback-only.");
              }
              return result;
            })
        : operations.executeRead(status -> work.apply(status.getConnection()));
  }
}
