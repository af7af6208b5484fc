package io.github.tayberry.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.internal.words.SchemaWords;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Takes paths apart, and puts URLs together. */
final class Urls {
  private Urls() {}

  /** The decoded segments of a path beneath a base. A slash at the end changes nothing. */
  static List<String> segments(String path, String base) {
    if (!path.startsWith(base + "/")) {
      return List.of();
    }
    try {
      return Stream.of(path.substring(base.length() + 1).replaceFirst("/$", "").split("/", -1))
          .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
          .toList();
    } catch (IllegalArgumentException malformed) {
      throw Problem.of(
          400,
          ErrorCode.BAD_USER_INPUT,
          "The path has a % that two hexadecimal digits do not follow. Write it as %25.");
    }
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** The request's own URL with another offset, made anew so that it is safe in a header. */
  static String atOffset(EndpointRequest request, long offset) {
    String path =
        segments(request.path(), "").stream().map(Urls::encode).collect(joining("/", "/", "?"));
    StringJoiner url = new StringJoiner("&", path, "");
    request
        .parameters()
        .forEach(
            (name, values) -> {
              if (!name.equals(SchemaWords.OFFSET)) {
                values.forEach(value -> url.add(encode(name) + "=" + encode(value)));
              }
            });
    return url.add("offset=" + offset).toString();
  }
}
