package io.github.tayberry.internal.hibernate;

import org.hibernate.Hibernate;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;

/** A lazy proxy and its entity are two objects for one row, and only the entity has the state. */
public final class Proxies {
  private Proxies() {}

  /** The entity behind a proxy, which this loads. */
  public static Object load(Object entity) {
    Object real = Hibernate.unproxy(entity);
    // An enhanced entity is its own proxy, and has only its key until it is loaded.
    Hibernate.initialize(real);
    return real;
  }

  /** The entity behind a proxy if the session has it, and else the argument. It runs no select. */
  public static Object real(Object entity) {
    LazyInitializer lazy = HibernateProxy.extractLazyInitializer(entity);
    if (lazy == null) {
      return entity;
    }
    Object loaded =
        !lazy.isUninitialized()
            ? lazy.getImplementation()
            : lazy.getSession() == null ? null : lazy.getImplementation(lazy.getSession());
    return loaded == null ? entity : loaded;
  }

  /** Whether it is a proxy whose row the session has not read. */
  public static boolean isUnloaded(Object entity) {
    return !Hibernate.isInitialized(real(entity));
  }
}
