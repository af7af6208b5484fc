package io.github.tayberry.internal.hibernate;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import org.hibernate.Session;

/** Lends an entity manager's connection, past Hibernate's log, inspector and statistics. */
public final class Connections {
  private Connections() {}

  public static <R> R use(EntityManager entityManager, Use<R> use) {
    return entityManager.unwrap(Session.class).doReturningWork(use::apply);
  }

  /** Work on a connection, which it must not close. */
  @FunctionalInterface
  public interface Use<R> {
    R apply(Connection connection) throws SQLException;
  }
}
