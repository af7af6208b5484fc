package io.github.tayberry.internal.hibernate;

import java.util.Map;
import java.util.function.BiConsumer;
import org.hibernate.action.internal.CollectionRemoveAction;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.Status;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.FlushEntityEvent;
import org.hibernate.event.spi.FlushEntityEventListener;

/**
 * Writes single rows ahead of the flush, which always inserts first and deletes last. Each goes
 * through the same events as in a flush, so callbacks, versions, auditing and caches see no change.
 */
public final class EarlyWrites {
  private final UnitOfWork work;
  private final EventSource session;
  private final PersistenceContext context;

  public EarlyWrites(UnitOfWork work) {
    this.work = work;
    this.session = work.session;
    this.context = session.getPersistenceContextInternal();
  }

  /** Inserts the rows that have been persisted so far. */
  public void insertPersisted() {
    work.convertingFailures(() -> session.getActionQueue().executeActions());
  }

  /** Updates an entity's own columns. */
  public void update(Object entity) {
    insertPersisted();
    work.convertingFailures(
        () -> {
          DirtyTracking.bypass(entity);
          check(entity, context.getEntry(entity));
          session.getActionQueue().executeActions();
        });
    // Hibernate takes a collection that it reaches twice in one flush for a shared one.
    forEachCollection(
        entity,
        (collection, entry) -> {
          entry.setReached(false);
          entry.setProcessed(false);
        });
  }

  /** Deletes an entity, with its links and the rows that it cascades to. */
  public void delete(Object entity) {
    insertPersisted();
    session.remove(entity);
    work.convertingFailures(
        () -> {
          for (Map.Entry<Object, EntityEntry> each : context.reentrantSafeEntityEntries()) {
            if (each.getValue().getStatus() == Status.DELETED) {
              check(each.getKey(), each.getValue());
              forEachCollection(each.getKey(), this::remove);
            }
          }
          session.getActionQueue().executeActions();
        });
  }

  private void check(Object entity, EntityEntry entry) {
    session
        .getFactory()
        .getEventEngine()
        .getListenerRegistry()
        .getEventListenerGroup(EventType.FLUSH_ENTITY)
        .fireEventOnEachListener(
            new FlushEntityEvent(session, entity, entry), FlushEntityEventListener::onFlushEntity);
  }

  private void remove(PersistentCollection<?> collection, CollectionEntry entry) {
    if (entry.getLoadedPersister() != null) {
      entry.setCurrentPersister(null);
      entry.setCurrentKey(null);
      session
          .getActionQueue()
          .addAction(
              new CollectionRemoveAction(
                  collection,
                  entry.getLoadedPersister(),
                  entry.getLoadedKey(),
                  entry.isSnapshotEmpty(collection),
                  session));
    }
  }

  private void forEachCollection(
      Object entity, BiConsumer<PersistentCollection<?>, CollectionEntry> action) {
    for (Property property : work.mappingOf(entity).properties()) {
      if (property.isCollection()
          && property.get(entity) instanceof PersistentCollection<?> collection
          && context.getCollectionEntry(collection) != null) {
        action.accept(collection, context.getCollectionEntry(collection));
      }
    }
  }
}
