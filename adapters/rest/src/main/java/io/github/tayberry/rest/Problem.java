package io.github.tayberry.rest;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Ends a request with problem details, by RFC 9457. */
final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_VIOLATIONS = 100;

  private final int status;
  private final String code;
  private final transient List<Violation> violations;

  Problem(int status, String code, String detail, List<Violation> violations) {
    super(detail, null, false, false);
    this.status = status;
    this.code = code;
    this.violations = violations;
  }

  static Problem of(int status, ErrorCode code, String detail) {
    return new Problem(status, code.name(), detail, List.of());
  }

  static Problem invalid(List<Violation> violations) {
    Violation first = violations.get(0);
    String detail =
        (first.field() == null ? "" : first.field() + ": ")
            + first.detail()
            + (violations.size() > 1 ? " (and " + (violations.size() - 1) + " more)" : "");
    return new Problem(400, ErrorCode.BAD_USER_INPUT.name(), detail, violations);
  }

  static void refuseAny(List<Violation> violations) {
    if (!violations.isEmpty()) {
      throw invalid(violations);
    }
  }

  EndpointResponse response() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("type", "about:blank");
    json.put("title", title());
    json.put("status", status);
    json.put("detail", String.valueOf(getMessage()));
    json.put("code", code);
    if (!violations.isEmpty()) {
      json.put(
          "errors", violations.stream().limit(MOST_VIOLATIONS).map(Violation::toJson).toList());
    }
    return EndpointResponse.of(status, "application/problem+json", Json.write(json));
  }

  private String title() {
    return switch (status) {
      case 401 -> "Unauthorized";
      case 403 -> "Forbidden";
      case 404 -> "Not Found";
      case 405 -> "Method Not Allowed";
      case 408 -> "Request Timeout";
      case 409 -> "Conflict";
      case 412 -> "Precondition Failed";
      case 413 -> "Content Too Large";
      case 415 -> "Unsupported Media Type";
      case 428 -> "Precondition Required";
      case 500 -> "Internal Server Error";
      case 503 -> "Service Unavailable";
      default -> "Bad Request";
    };
  }
}
