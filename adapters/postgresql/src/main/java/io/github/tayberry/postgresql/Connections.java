package io.github.tayberry.postgresql;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Properties;
import org.postgresql.Driver;
import org.postgresql.PGConnection;

/**
 * Makes the channel's own connections.
 *
 * @param patience how long the database may take to answer before a connection counts as dead
 */
record Connections(Source source, Duration patience) {
  static Connections to(String jdbcUrl, Duration patience) {
    Driver driver = new Driver();
    if (!driver.acceptsURL(jdbcUrl)) {
      // The URL stays out of the message, since it can hold a password.
      throw new IllegalArgumentException(
          "The URL must have the form jdbc:postgresql://host:port/database.");
    }
    Properties defaults = new Properties();
    defaults.setProperty("ApplicationName", "tayberry-channel");
    defaults.setProperty("socketTimeout", "10");
    return new Connections(() -> requireNonNull(driver.connect(jdbcUrl, defaults)), patience);
  }

  /** A connection in auto-commit mode, on which {@code statements} have run. */
  Connection open(String... statements) throws SQLException {
    Connection connection = source.connect();
    try {
      if (!connection.isWrapperFor(PGConnection.class)) {
        throw new SQLException("The connection is not from PostgreSQL's JDBC driver.");
      }
      connection.setAutoCommit(true);
      connection.setNetworkTimeout(Runnable::run, (int) patience.toMillis());
      for (String sql : statements) {
        execute(connection, sql);
      }
      return connection;
    } catch (SQLException | RuntimeException failure) {
      release(connection, "rollback");
      throw failure;
    }
  }

  static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Closes a connection, after {@code cleanup} has made it fit to go back to a pool. */
  static void release(Connection connection, String cleanup) {
    try (connection) {
      execute(connection, cleanup);
    } catch (SQLException broken) {
      // The database drops whatever a broken connection held.
    }
  }

  interface Source {
    Connection connect() throws SQLException;
  }
}
