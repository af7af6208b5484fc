package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.SessionEventListener;
import org.hibernate.cache.spi.access.CollectionDataAccess;
import org.hibernate.cache.spi.access.EntityDataAccess;
import org.hibernate.cache.spi.access.SoftLock;
import org.hibernate.event.spi.EventSource;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Takes entries out of the second-level cache that a write changed through another part of the
 * mapping, which Hibernate does not notice. Each entry stays locked until the transaction ends, so
 * that no reader puts the old state back.
 */
public final class SecondLevelCache {
  private final EventSource session;
  private final Set<List<Object>> evicted = new HashSet<>();
  private final List<Runnable> unlocks = new ArrayList<>();

  public SecondLevelCache(UnitOfWork work) {
    this.session = work.session;
  }

  /** Whether a change to a member's own values can change the collection's members or order. */
  public static boolean dependsOnValues(Association collection) {
    CollectionPersister persister = collection.persister();
    return persister.hasOrdering()
        || persister.hasManyToManyOrdering()
        || persister.hasIndex()
        || persister.hasWhereRestrictions()
        || collection.collection().hasWhereRestrictions()
        || collection.target().persister.hasWhereRestrictions();
  }

  /** Evicts one owner's collection. The owner may be a proxy that is not loaded. */
  @SuppressWarnings("removal") // Hibernate 6.6 has no other way to the collection's type.
  public void evict(Association collection, Object owner) {
    CollectionPersister persister = collection.persister();
    Object id = session.getContextEntityIdentifier(owner);
    if (id == null || persister.getCollectionType().getLHSPropertyName() != null) {
      // The entry's key is not the owner's id.
      evictAll(collection);
    } else if (evicted.add(List.of(collection, id))) {
      CollectionDataAccess cache = persister.getCacheAccessStrategy();
      Object key =
          cache.generateCacheKey(
              id, persister, session.getFactory(), session.getTenantIdentifier());
      SoftLock lock = cache.lockItem(session, key, null);
      cache.remove(session, key);
      atTheEnd(() -> cache.unlockItem(session, key, lock));
    }
  }

  /** Evicts the collection of every owner. */
  public void evictAll(Association collection) {
    if (evicted.add(List.of(collection))) {
      CollectionDataAccess cache = collection.persister().getCacheAccessStrategy();
      SoftLock lock = cache.lockRegion();
      cache.removeAll(session);
      atTheEnd(() -> cache.unlockRegion(lock));
    }
  }

  /** Evicts a stored entity, if its class is cached. */
  public void evict(EntityMapping mapping, Object entity) {
    Object id = session.getContextEntityIdentifier(entity);
    EntityPersister persister = mapping.persister;
    if (id != null && persister.canWriteToCache() && evicted.add(List.of(mapping.root(), id))) {
      EntityDataAccess cache = persister.getCacheAccessStrategy();
      Object key =
          cache.generateCacheKey(
              id, persister, session.getFactory(), session.getTenantIdentifier());
      SoftLock lock = cache.lockItem(session, key, mapping.version(entity));
      cache.remove(session, key);
      // Hibernate caches a written row as the transaction ends, and this has to come after that.
      atTheEnd(
          () -> {
            cache.unlockItem(session, key, lock);
            cache.evict(key);
          });
    }
  }

  private void atTheEnd(Runnable unlock) {
    if (unlocks.isEmpty()) {
      session.addEventListeners(new Unlocker(unlocks));
    }
    unlocks.add(unlock);
  }

  private static final class Unlocker implements SessionEventListener {
    private static final long serialVersionUID = 1L;
    private final transient List<Runnable> unlocks;

    Unlocker(List<Runnable> unlocks) {
      this.unlocks = unlocks;
    }

    @Override
    public void transactionCompletion(boolean successful) {
      unlocks.forEach(Runnable::run);
      unlocks.clear();
    }
  }
}
