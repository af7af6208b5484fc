package io.github.tayberry.http;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Lets tests write JSON with single quotes. */
final class Responses {
  private Responses() {}

  static Sent json(String singleQuoted) {
    return Sent.post(singleQuoted.replace('\'', '"'));
  }

  /** The status and the body, as in {@code 200 {'data':1}}. */
  static String shown(EndpointResponse response) {
    String body = new String(response.body(), UTF_8);
    return response.status() + " " + body.replace("\\\"", "'").replace('"', '\'');
  }
}
