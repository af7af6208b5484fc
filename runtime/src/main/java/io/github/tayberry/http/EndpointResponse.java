package io.github.tayberry.http;

import java.util.Map;

/** The HTTP response that a server's adapter should send. */
public final class EndpointResponse {
  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  EndpointResponse(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** The status code. */
  public int status() {
    return status;
  }

  /** The headers, {@code Content-Type} among them. The server adds the length. */
  public Map<String, String> headers() {
    return headers;
  }

  /** The body. The array is not copied. */
  public byte[] body() {
    return body;
  }
}
