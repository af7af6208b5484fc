package io.github.tayberry.internal.http;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;

/** A request that is not run, with the HTTP status that says why. */
public final class Refusal extends ApiException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private Refusal(int status, ErrorCode code, String message) {
    super(code, message);
    this.status = status;
  }

  public static Refusal of(int status, String message) {
    return new Refusal(status, ErrorCode.BAD_USER_INPUT, message);
  }

  public static Refusal badRequest(String message) {
    return of(400, message);
  }

  public static Refusal tooLarge(String what, long limit, String unit, String setting) {
    String message = what + " is over the limit of " + limit + " " + unit + " (" + setting + ").";
    return new Refusal(413, ErrorCode.LIMIT_EXCEEDED, message);
  }

  static Refusal unsupportedMedia(String message) {
    return of(415, message);
  }

  public static Refusal unavailable(String message) {
    return new Refusal(503, ErrorCode.SERVICE_UNAVAILABLE, message);
  }

  public static Refusal atLimit(int limit, String things, String setting) {
    return unavailable(
        "The server is at its limit of " + limit + " " + things + " (" + setting + ").");
  }

  /** Clients of persisted queries expect this as a GraphQL error in an ordinary response. */
  public static Refusal unknownDocument(ErrorCode code, String message) {
    return new Refusal(200, code, message);
  }

  public static int statusOf(ApiException cause) {
    return cause instanceof Refusal refusal ? refusal.status : statusOf(cause.code());
  }

  public static int statusOf(String code) {
    return switch (code) {
      case "UNAUTHENTICATED" -> 401;
      case "FORBIDDEN" -> 403;
      case "INTERNAL_SERVER_ERROR" -> 500;
      case "SERVICE_UNAVAILABLE" -> 503;
      default -> 400;
    };
  }
}
