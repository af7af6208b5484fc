package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.http.Refusal;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One GraphQL error, with the messages of a refused write. */
record Failure(String code, String message, List<?> path, List<Violation> violations) {
  static Failure of(Map<?, ?> error) {
    Map<?, ?> extensions = (Map<?, ?>) requireNonNull(error.get("extensions"));
    List<Violation> violations = new ArrayList<>();
    for (Object each :
        extensions.get("messages") instanceof List<?> messages ? messages : List.of()) {
      Map<?, ?> message = (Map<?, ?>) each;
      violations.add(
          new Violation(
              (String) message.get("field"),
              true,
              String.valueOf(message.get("message")),
              (String) message.get("code")));
    }
    return new Failure(
        String.valueOf(extensions.get("code")),
        String.valueOf(error.get("message")),
        error.get("path") instanceof List<?> path ? path : List.of(),
        violations);
  }

  boolean is(ErrorCode other) {
    return code.equals(other.name());
  }

  boolean isDenial() {
    return is(ErrorCode.UNAUTHENTICATED) || is(ErrorCode.FORBIDDEN);
  }

  /** Whether it has this code and concerns this field of the input. */
  boolean isAt(ErrorCode other, @Nullable String field) {
    return field != null
        && violations.stream()
            .anyMatch(
                violation ->
                    field.equals(violation.field()) && other.name().equals(violation.code()));
  }

  /** The problem that its code usually means. REST has more statuses than GraphQL has. */
  Problem problem() {
    return problem(
        switch (code) {
          case "NOT_FOUND" -> 404;
          case "CONFLICT" -> 409;

          default -> message.contains("(limit: timeout)") ? 503 : Refusal.statusOf(code);
        });
  }

  Problem problem(int status) {
    return new Problem(status, code, message, violations);
  }

  /** Its problem, naming the parameter whose value the message quotes. */
  Problem blaming(Map<String, List<String>> parameters) {
    for (Map.Entry<String, List<String>> parameter : parameters.entrySet()) {
      if (is(ErrorCode.BAD_USER_INPUT)
          && parameter.getValue().stream()
              .anyMatch(value -> message.contains(ValueType.quote(value)))) {
        return Problem.invalid(List.of(Violation.ofParameter(parameter.getKey(), message)));
      }
    }
    return problem();
  }
}
