package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.error.Limit;
import io.github.tayberry.internal.http.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One GraphQL error, with the messages of a refused write.
 *
 * @param limit the name of the limit that was passed
 * @param argument the path to the value that was refused, from the field's arguments
 */
record Failure(
    String code,
    String message,
    List<?> path,
    @Nullable String limit,
    @Nullable String argument,
    List<Violation> violations) {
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
        (String) extensions.get("limit"),
        (String) extensions.get("argument"),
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

          default -> Limit.TIMEOUT.setting().equals(limit) ? 503 : Refusal.statusOf(code);
        });
  }

  Problem problem(int status) {
    return new Problem(status, code, message, violations);
  }

  /** Its problem, naming the parameter that the refused argument came from. */
  Problem blaming(Map<String, String> parametersByArgument) {
    String parameter = argument == null ? null : parametersByArgument.get(argument);
    if (parameter == null) {
      return problem();
    }
    return new Problem(
        400, code, parameter + ": " + message, List.of(Violation.ofParameter(parameter, message)));
  }
}
