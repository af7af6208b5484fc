package io.github.tayberry.internal.hibernate;

import org.hibernate.engine.spi.ManagedEntity;

/**
 * An enhanced entity, as every one is under Quarkus, keeps its own list of changed attributes. That
 * list misses what is set through the mapping or in an embeddable's field, and it keeps what was
 * changed back. Hibernate also skips some of its names in an entity with secondary tables.
 */
final class DirtyTracking {
  private DirtyTracking() {}

  /**
   * Has the next flush compare an entity with its loaded state. An update turns the list on again.
   */
  static void bypass(Object entity) {
    if (entity instanceof ManagedEntity enhanced) {
      enhanced.$$_hibernate_setUseTracker(false);
    }
  }
}
