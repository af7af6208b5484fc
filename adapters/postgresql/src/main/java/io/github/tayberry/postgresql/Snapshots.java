package io.github.tayberry.postgresql;

import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Exports snapshots, which last as long as the transaction that exported them. A transaction
 * exports for one {@code life} and ends one {@code life} after its last export, so two suffice, and
 * none holds back vacuuming for longer than two.
 */
final class Snapshots {
  private final Connections connections;
  private final long lifeNanos;
  private final Deque<Exporter> exporters = new ArrayDeque<>();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            Thread thread = new Thread(task, "tayberry-channel-snapshots");
            thread.setDaemon(true);
            return thread;
          });

  Snapshots(Connections connections, Duration life) {
    this.connections = connections;
    this.lifeNanos = life.toNanos();
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  synchronized String export() {
    if (timer.isShutdown()) {
      throw new PersistenceException("The PostgreSQL channel is closed.");
    }
    try {
      try {
        return exportOnce();
      } catch (SQLException perhapsRestarted) {
        return exportOnce();
      }
    } catch (SQLException failure) {
      throw new PersistenceException(
          "Cannot export a PostgreSQL snapshot: " + failure.getMessage(), failure);
    }
  }

  synchronized void close() {
    timer.shutdownNow();
    List.copyOf(exporters).forEach(this::end);
  }

  private String exportOnce() throws SQLException {
    Exporter exporter = current();
    try (Statement statement = exporter.connection.createStatement();
        ResultSet result = statement.executeQuery("select pg_export_snapshot()")) {
      result.next();
      exporter.lastExport = System.nanoTime();
      return result.getString(1);
    } catch (SQLException failure) {
      end(exporter);
      throw failure;
    }
  }

  private Exporter current() throws SQLException {
    Exporter newest = exporters.peekLast();
    if (newest != null && System.nanoTime() - newest.begun < lifeNanos) {
      return newest;
    }
    if (exporters.size() == 2) {
      // Its time is up, and the timer has yet to notice.
      end(exporters.getFirst());
    }
    Exporter exporter =
        new Exporter(
            connections.open(
                // At this level each statement takes a new snapshot.
                "begin isolation level read committed, read only",
                // A limit stays, in case this process hangs.
                "set local idle_in_transaction_session_timeout = '60s'",
                // PostgreSQL 17 added this setting.
                "select set_config(name, '0', true) from pg_settings"
                    + " where name = 'transaction_timeout'"));
    exporters.addLast(exporter);
    expire(exporter);
    return exporter;
  }

  private synchronized void expire(Exporter exporter) {
    long left = exporter.lastExport + lifeNanos - System.nanoTime();
    if (left <= 0) {
      end(exporter);
    } else if (exporters.contains(exporter)) {
      var unused = timer.schedule(() -> expire(exporter), left, TimeUnit.NANOSECONDS);
    }
  }

  private void end(Exporter exporter) {
    if (exporters.remove(exporter)) {
      Connections.release(exporter.connection, "rollback");
    }
  }

  private static final class Exporter {
    final Connection connection;
    final long begun = System.nanoTime();
    long lastExport = begun;

    Exporter(Connection connection) {
      this.connection = connection;
    }
  }
}
