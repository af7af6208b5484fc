package io.github.tayberry.spring;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Sets aside the entity manager that {@code spring.jpa.open-in-view} binds to a request. It would
 * carry stale entities from field to field, and keep its connection until the response ends, which
 * for server-sent events is never.
 */
final class OpenInView {
  private OpenInView() {}

  static <R> R without(Supplier<R> work) {
    if (TransactionSynchronizationManager.isActualTransactionActive()) {
      return work.get();
    }
    Map<Object, Object> idle = new HashMap<>();
    TransactionSynchronizationManager.getResourceMap()
        .forEach(
            (factory, resource) -> {
              if (resource instanceof EntityManagerHolder holder
                  && !holder.isSynchronizedWithTransaction()) {
                idle.put(factory, resource);
              }
            });
    idle.keySet().forEach(TransactionSynchronizationManager::unbindResource);
    try {
      return work.get();
    } finally {
      idle.forEach(TransactionSynchronizationManager::bindResource);
    }
  }
}
