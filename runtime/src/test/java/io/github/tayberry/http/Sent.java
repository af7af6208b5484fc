package io.github.tayberry.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A request as a server would show it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Sent(
    String method, String queryString, Map<String, String> fields, long contentLength, byte[] bytes)
    implements EndpointRequest {
  static Sent of(String method, String queryString) {
    return new Sent(method, queryString, Map.of("Host", "api.example"), 0, new byte[0]);
  }

  static Sent post(String body) {
    return post(body.getBytes(UTF_8));
  }

  static Sent post(byte[] body) {
    Map<String, String> fields = Map.of("Host", "api.example", "Content-Type", "application/json");
    return new Sent("POST", "", fields, body.length, body);
  }

  Sent with(String name, String value) {
    Map<String, String> changed = new HashMap<>(fields);
    changed.put(name, value);
    return new Sent(method, queryString, changed, contentLength, bytes);
  }

  Sent chunked() {
    return new Sent(method, queryString, fields, -1, bytes);
  }

  @Override
  public RequestHeaders headers() {
    return name -> Optional.ofNullable(fields.get(name));
  }

  /** Arrives a few bytes at a time, so that marks fall across reads. */
  @Override
  public InputStream body() {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 7));
      }
    };
  }
}
