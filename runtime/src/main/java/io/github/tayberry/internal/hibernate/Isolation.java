package io.github.tayberry.internal.hibernate;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.hibernate.event.spi.EventSource;

/**
 * Has a write read the latest committed rows, as it does by default everywhere but on MariaDB.
 * There, repeatable read shows a write the state from before it waited for a lock, or fails it, and
 * gap locks deadlock writes of different rows.
 */
final class Isolation {
  private static final int TRANSACTION_IN_PROGRESS = 1568;

  private Isolation() {}

  /** Sets the level of the transaction that is about to begin. False if it keeps a snapshot. */
  static boolean readLatest(EventSource session) {
    return !Dialects.isMariaDb(session) || session.doReturningWork(Isolation::readCommitted);
  }

  private static boolean readCommitted(Connection connection) throws SQLException {
    if (connection.getTransactionIsolation() != Connection.TRANSACTION_REPEATABLE_READ) {
      return true;
    }
    try (Statement statement = connection.createStatement()) {
      // A server that logs statements for its replicas refuses writes under read committed.
      try (ResultSet logging =
          statement.executeQuery("select @@log_bin and @@binlog_format = 'STATEMENT'")) {
        if (logging.next() && logging.getBoolean(1)) {
          return false;
        }
      }
      statement.execute("set transaction isolation level read committed");
      return true;
    } catch (SQLException failure) {
      if (failure.getErrorCode() == TRANSACTION_IN_PROGRESS) {
        return false;
      }
      throw failure;
    }
  }
}
