package io.github.tayberry.benchmark.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;

/**
 * One connection that posts requests one after the other. It uses a plain socket because it shares
 * the cores with the servers, and a full client costs as much as the fastest of them.
 */
final class HttpCaller implements AutoCloseable {
  private static final String LENGTH = "content-length:";

  private final Socket socket;
  private final InputStream in;

  private final StringBuilder line = new StringBuilder();
  private byte[] body = new byte[1 << 16];
  private int size;

  HttpCaller(int port) throws IOException {
    this.socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(30_000);
    this.in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
  }

  /** A whole request. The variables and the caller may be empty. */
  static byte[] request(String query, String variables, String caller) {
    String json =
        "{\"query\":\""
            + new String(JsonStringEncoder.getInstance().quoteAsString(query))
            + (variables.isEmpty() ? "\"}" : "\",\"variables\":" + variables + "}");
    return ("POST /graphql HTTP/1.1\r\nHost: 127.0.0.1\r\n"
            + "Content-Type: application/json\r\nAccept: application/json\r\n"
            + (caller.isEmpty() ? "" : "Authorization: Bearer " + caller + "\r\n")
            + ("Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n")
            + json)
        .getBytes(UTF_8);
  }

  /** Sends a request and reads all of the answer, which must have status 200. */
  void call(byte[] request) throws IOException {
    socket.getOutputStream().write(request);
    String status = readLine();
    int length = -1;
    for (String header = readLine(); !header.isEmpty(); header = readLine()) {
      if (header.regionMatches(true, 0, LENGTH, 0, LENGTH.length())) {
        length = Integer.parseInt(header.substring(LENGTH.length()).strip());
      }
    }
    size = 0;
    if (length >= 0) {
      read(length);
    } else {
      int chunk;
      do {
        chunk = Integer.parseInt(readLine(), 16);
        read(chunk);
        readLine();
      } while (chunk > 0);
    }
    if (!status.startsWith("HTTP/1.1 200")) {
      throw new IOException(status + ": " + new String(body(), UTF_8));
    }
  }

  byte[] body() {
    return Arrays.copyOf(body, size);
  }

  boolean bodyIs(byte[] expected) {
    return Arrays.equals(body, 0, size, expected, 0, expected.length);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void read(int count) throws IOException {
    if (size + count > body.length) {
      body = Arrays.copyOf(body, 2 * (size + count));
    }
    if (in.readNBytes(body, size, count) < count) {
      throw new EOFException("The server closed the connection in an answer.");
    }
    size += count;
  }

  private String readLine() throws IOException {
    line.setLength(0);
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("The server closed the connection.");
      } else if (next != '\r') {
        line.append((char) next);
      }
    }
    return line.toString();
  }
}
