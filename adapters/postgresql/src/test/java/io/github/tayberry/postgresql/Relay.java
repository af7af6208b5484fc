package io.github.tayberry.postgresql;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections on to the local PostgreSQL, and can lose them as a firewall does. */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile List<Socket> silenced = List.of();
  private volatile boolean refusing;

  Relay() throws IOException {
    new Thread(this::accept).start();
  }

  int port() {
    return server.getLocalPort();
  }

  /** Swallows the traffic of open connections, and refuses new ones. */
  void cut() {
    refusing = true;
    silenced = List.copyOf(sockets);
  }

  void admitNewConnections() {
    refusing = false;
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private void accept() {
    try {
      while (true) {
        Socket client = server.accept();
        if (refusing) {
          client.close();
          continue;
        }
        Socket database = new Socket(server.getInetAddress(), 5432);
        sockets.addAll(List.of(client, database));
        new Thread(() -> copy(client, database)).start();
        new Thread(() -> copy(database, client)).start();
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void copy(Socket from, Socket to) {
    byte[] buffer = new byte[8192];
    try (to) {
      for (int length; (length = from.getInputStream().read(buffer)) > 0; ) {
        if (!silenced.contains(from)) {
          to.getOutputStream().write(buffer, 0, length);
        }
      }
    } catch (IOException closed) {
      // Either side hung up.
    }
  }
}
