package io.github.tayberry.postgresql;

import jakarta.persistence.PersistenceException;
import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** The thread that holds the listening connection, and replaces it when it dies. */
final class Listener {
  private static final System.Logger LOG = System.getLogger("io.github.tayberry");
  private static final int POLL_MILLIS = 200;
  private static final long FIRST_DELAY_MILLIS = 50;
  private static final long LONGEST_DELAY_MILLIS = 2000;

  private final Connections connections;
  private final String quotedName;
  private final List<Consumer<String>> receivers = new CopyOnWriteArrayList<>();
  private final Thread thread;
  private volatile boolean listening = true;
  private volatile boolean closed;

  private Listener(Connections connections, String name) throws SQLException {
    this.connections = connections;
    this.quotedName = '"' + name.replace("\"", "\"\"") + '"';
    Connection first = connections.open("listen " + quotedName);
    this.thread = new Thread(() -> run(first), "tayberry-channel");
  }

  static Listener start(Connections connections, String name) {
    try {
      Listener listener = new Listener(connections, name);
      listener.thread.setDaemon(true);
      listener.thread.start();
      return listener;
    } catch (SQLException failure) {
      throw new PersistenceException(
          "Cannot listen for changes on PostgreSQL: " + failure.getMessage(), failure);
    }
  }

  void add(Consumer<String> receiver) {
    receivers.add(receiver);
  }

  boolean isListening() {
    return listening && !closed;
  }

  void close() {
    closed = true;
    thread.interrupt();
    try {
      thread.join(connections.patience().toMillis());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Connection first) {
    for (Connection connection = first; connection != null; connection = reconnect()) {
      try {
        receive(connection);
      } catch (SQLException | RuntimeException failure) {
        LOG.log(Level.WARNING, "Lost the channel " + quotedName + ", reconnecting: " + failure);
      } finally {
        listening = false;
        Connections.release(connection, "unlisten " + quotedName);
      }
    }
  }

  private void receive(Connection connection) throws SQLException {
    PGConnection postgres = connection.unwrap(PGConnection.class);
    Payloads payloads = new Payloads();
    long probed = System.nanoTime();
    while (!closed) {
      for (PGNotification notification : postgres.getNotifications(POLL_MILLIS)) {
        payloads.join(notification.getParameter()).ifPresent(this::deliver);
      }
      // A connection that only reads never learns that the network has dropped it.
      if (System.nanoTime() - probed > connections.patience().toNanos()) {
        // The driver's probe is no statement, so it stays out of the server's log. The
        // connection's network timeout bounds it.
        if (!connection.isValid(0)) {
          throw new SQLException("The database does not answer.");
        }
        probed = System.nanoTime();
      }
    }
  }

  private void deliver(String message) {
    for (Consumer<String> receiver : receivers) {
      try {
        receiver.accept(message);
      } catch (RuntimeException | Error failure) {
        LOG.log(Level.ERROR, "A receiver on the channel " + quotedName + " failed", failure);
      }
    }
  }

  /** A new listening connection, or null once the channel is closed. */
  private @Nullable Connection reconnect() {
    Instant lost = Instant.now();
    String lastReason = "";
    for (long delay = FIRST_DELAY_MILLIS;
        !closed;
        delay = Math.min(2 * delay, LONGEST_DELAY_MILLIS)) {
      try {
        Thread.sleep(delay);
        Connection connection = connections.open("listen " + quotedName);
        listening = true;
        LOG.log(
            Level.WARNING,
            "The channel %s is back. This server missed any changes from about %s to %s."
                .formatted(quotedName, lost, Instant.now()));
        return connection;
      } catch (InterruptedException closing) {
        // The loop's condition decides.
      } catch (SQLException | RuntimeException failure) {
        if (!failure.toString().equals(lastReason)) {
          lastReason = failure.toString();
          LOG.log(Level.INFO, "The channel " + quotedName + " is still down: " + lastReason);
        }
      }
    }
    return null;
  }
}
