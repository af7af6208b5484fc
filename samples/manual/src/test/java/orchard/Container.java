package orchard;

import io.github.tayberry.Api;
import io.github.tayberry.jta.JtaTransactions;
import jakarta.persistence.EntityManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;

/** The example of the page on Jakarta EE. */
final class Container {
  private Container() {}

  static Api api(
      EntityManager entityManager,
      UserTransaction transaction,
      TransactionSynchronizationRegistry registry) {
    return OrchardApi.builder(JtaTransactions.of(entityManager, transaction, registry)).build();
  }
}
