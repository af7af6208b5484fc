package io.github.tayberry.internal.hibernate;

import jakarta.persistence.EntityManager;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.event.spi.EventSource;

/** Tells the database from the dialect that Hibernate uses, with no statement. */
public final class Dialects {
  private Dialects() {}

  public static boolean isH2(EntityManager entityManager) {
    return of(entityManager) instanceof H2Dialect;
  }

  public static boolean isPostgreSql(EntityManager entityManager) {
    return of(entityManager) instanceof PostgreSQLDialect;
  }

  /** MariaDB, or MySQL, which it descends from. */
  public static boolean isMariaDb(EntityManager entityManager) {
    return of(entityManager) instanceof MySQLDialect;
  }

  static Dialect of(EntityManager entityManager) {
    return entityManager.unwrap(EventSource.class).getJdbcServices().getDialect();
  }
}
