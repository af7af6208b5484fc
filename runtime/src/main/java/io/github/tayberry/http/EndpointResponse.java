package io.github.tayberry.http;

import io.github.tayberry.http.server.AcceptedSocket;
import io.github.tayberry.http.server.EventStream;
import io.github.tayberry.internal.http.Accept;
import io.github.tayberry.internal.http.HeaderSyntax;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The HTTP response that a server's adapter should send. */
public final class EndpointResponse {
  private final int status;
  private final Map<String, List<String>> headers;
  private final byte[] body;
  private final @Nullable EventStream events;
  private final @Nullable AcceptedSocket socket;
  private final @Nullable Runnable backgroundWork;

  EndpointResponse(int status, Map<String, List<String>> headers, byte[] body) {
    this(status, headers, body, null, null, null);
  }

  private EndpointResponse(
      int status,
      Map<String, List<String>> headers,
      byte[] body,
      @Nullable EventStream events,
      @Nullable AcceptedSocket socket,
      @Nullable Runnable backgroundWork) {
    this.status = status;
    this.headers = headers;
    this.body = body;
    this.events = events;
    this.socket = socket;
    this.backgroundWork = backgroundWork;
  }

  /** What a {@link Route} answers with. It adds headers through its {@link Reply}. */
  public static EndpointResponse of(int status, String contentType, byte[] body) {
    HeaderSyntax.checkValue("Content-Type", contentType);
    return new EndpointResponse(status, Map.of("Content-Type", List.of(contentType)), body);
  }

  /** An answer with no body. */
  public static EndpointResponse empty(int status) {
    return new EndpointResponse(status, Map.of(), new byte[0]);
  }

  static EndpointResponse streaming(EventStream events) {
    return new EndpointResponse(
        200, Accept.Media.EVENTS.headers(), new byte[0], events, null, null);
  }

  static EndpointResponse upgrading(AcceptedSocket socket) {
    return new EndpointResponse(101, Map.of(), new byte[0], null, socket, null);
  }

  /** The same content, with what a {@link Reply} adds. */
  EndpointResponse settled(
      int newStatus, Map<String, List<String>> newHeaders, @Nullable Runnable work) {
    return new EndpointResponse(newStatus, newHeaders, body, events, socket, work);
  }

  /** The status code. */
  public int status() {
    return status;
  }

  /** The headers, with a value for each line to send. The server adds the length. */
  public Map<String, List<String>> headers() {
    return headers;
  }

  /** The body, unless there are {@link #events()}. The array is not copied. */
  public byte[] body() {
    return body;
  }

  /** A subscription's events, which stand for the body. The server must start or cancel them. */
  public Optional<EventStream> events() {
    return Optional.ofNullable(events);
  }

  /** The WebSocket to open in place of sending a body, if an upgrade was accepted. */
  public Optional<AcceptedSocket> socket() {
    return Optional.ofNullable(socket);
  }

  /**
   * Work that the server must run once, on a thread that may block, after it has sent the response
   * or failed to. With {@link #events()}, it need not wait for their end. It throws no exception.
   */
  public Optional<Runnable> backgroundWork() {
    return Optional.ofNullable(backgroundWork);
  }
}
