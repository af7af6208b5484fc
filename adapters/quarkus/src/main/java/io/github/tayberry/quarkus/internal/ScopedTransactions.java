package io.github.tayberry.quarkus.internal;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Transactions that read each subscription's event in a request scope with its subscriber's
 * identity.
 */
record ScopedTransactions(Transactions transactions) implements Transactions {
  @Override
  public <R> R run(Mode mode, RequestContext request, Function<EntityManager, R> work) {
    return transactions.run(mode, request, work);
  }

  @Override
  public <R> R run(
      Mode mode, RequestContext request, Duration timeLeft, Function<EntityManager, R> work) {
    return transactions.run(mode, request, timeLeft, work);
  }

  @Override
  public void afterCommit(Runnable action) {
    transactions.afterCommit(action);
  }

  @Override
  public <R> R onBehalfOf(RequestContext subscriber, Supplier<R> work) {
    return RequestScope.of(subscriber, () -> transactions.onBehalfOf(subscriber, work));
  }
}
