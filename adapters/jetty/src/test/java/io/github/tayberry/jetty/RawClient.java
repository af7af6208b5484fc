package io.github.tayberry.jetty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;

/** One connection, for tests that decide what is sent and when it is read. */
final class RawClient implements AutoCloseable {
  private final Socket socket;

  RawClient(URI server, String request) throws IOException {
    socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(30_000);
    socket.getOutputStream().write(request.getBytes(UTF_8));
  }

  static RawClient get(URI server, String target, String accept) throws IOException {
    return new RawClient(
        server,
        "GET "
            + target
            + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nAccept: "
            + accept
            + "\r\n\r\n");
  }

  /** The whole response to a GET. */
  static String fetch(URI server, String target) throws IOException {
    try (RawClient client = get(server, target, "*/*")) {
      return client.readAll();
    }
  }

  void stopSending() throws IOException {
    socket.shutdownOutput();
  }

  String readThrough(String end) throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.indexOf(end, Math.max(0, text.length() - end.length())) < 0) {
      int next = socket.getInputStream().read();
      if (next < 0) {
        throw new EOFException("The connection closed after: " + text);
      }
      text.append((char) next);
    }
    return text.toString();
  }

  String readAll() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
