package io.github.tayberry.http;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;

/** A request that is not run, with the HTTP status that says why. */
final class Refusal extends ApiException {
  private static final long serialVersionUID = 1L;
  private static final String UNAVAILABLE = "SERVICE_UNAVAILABLE";

  private final int status;

  private Refusal(int status, String code, String message) {
    super(code, message);
    this.status = status;
  }

  static Refusal of(int status, String message) {
    return new Refusal(status, ErrorCode.BAD_USER_INPUT.name(), message);
  }

  static Refusal badRequest(String message) {
    return of(400, message);
  }

  static Refusal tooLarge(String what, long limit, String unit, String setting) {
    String message = what + " is over the limit of " + limit + " " + unit + " (" + setting + ").";
    return new Refusal(413, ErrorCode.LIMIT_EXCEEDED.name(), message);
  }

  static Refusal unsupportedMedia(String message) {
    return of(415, message);
  }

  static Refusal unavailable(String message) {
    return new Refusal(503, UNAVAILABLE, message);
  }

  /** Clients of persisted queries expect this as a GraphQL error in an ordinary response. */
  static Refusal unknownDocument(String code, String message) {
    return new Refusal(200, code, message);
  }

  static int statusOf(ApiException cause) {
    return cause instanceof Refusal refusal ? refusal.status : statusOf(cause.code());
  }

  static int statusOf(String code) {
    return switch (code) {
      case "UNAUTHENTICATED" -> 401;
      case "FORBIDDEN" -> 403;
      case "INTERNAL_SERVER_ERROR" -> 500;
      case UNAVAILABLE -> 503;
      default -> 400;
    };
  }
}
