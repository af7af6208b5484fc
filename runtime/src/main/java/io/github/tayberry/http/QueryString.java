package io.github.tayberry.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;

/** Reads the parameters of a URL. */
final class QueryString {
  private QueryString() {}

  static Map<String, String> parse(String query) {
    Map<String, String> parameters = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        parameters.putIfAbsent(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "");
      }
    }
    return parameters;
  }

  /** Goes by way of the bytes, since URLDecoder would silently replace those that are not UTF-8. */
  static String decode(String encoded) {
    String bytes;
    try {
      bytes = URLDecoder.decode(new String(encoded.getBytes(UTF_8), ISO_8859_1), ISO_8859_1);
    } catch (IllegalArgumentException malformed) {
      throw Refusal.badRequest(
          "A parameter has a % that two hexadecimal digits do not follow. Write it as %25.");
    }
    return RequestBody.decode(bytes.getBytes(ISO_8859_1), "A percent-encoded parameter");
  }
}
