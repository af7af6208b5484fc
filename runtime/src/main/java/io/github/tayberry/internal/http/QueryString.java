package io.github.tayberry.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the parameters of a URL. */
public final class QueryString {
  private QueryString() {}

  public static Map<String, List<String>> parse(String query) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String pair : query.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        parameters
            .computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
            .add(parts.length == 2 ? decode(parts[1]) : "");
      }
    }
    return parameters;
  }

  public static Map<String, String> firstValues(Map<String, List<String>> parameters) {
    return parameters.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, parameter -> parameter.getValue().get(0)));
  }

  /** Goes by way of the bytes, since URLDecoder would silently replace those that are not UTF-8. */
  public static String decode(String encoded) {
    String bytes;
    try {
      bytes = URLDecoder.decode(new String(encoded.getBytes(UTF_8), ISO_8859_1), ISO_8859_1);
    } catch (IllegalArgumentException malformed) {
      throw Refusal.badRequest(
          "A parameter has a % that two hexadecimal digits do not follow. Write it as %25.");
    }
    return Utf8.decode(bytes.getBytes(ISO_8859_1), "A percent-encoded parameter");
  }
}
