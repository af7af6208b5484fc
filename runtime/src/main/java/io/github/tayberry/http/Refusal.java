package io.github.tayberry.http;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;

/** A request that cannot be read, with the HTTP status that says why. */
final class Refusal extends ApiException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private Refusal(int status, ErrorCode code, String message) {
    super(code, message);
    this.status = status;
  }

  static Refusal badRequest(String message) {
    return new Refusal(400, ErrorCode.BAD_USER_INPUT, message);
  }

  static Refusal tooLarge(int maxBytes) {
    return new Refusal(
        413,
        ErrorCode.LIMIT_EXCEEDED,
        "The request body is over the limit of " + maxBytes + " bytes (maxBodyBytes).");
  }

  static Refusal unsupportedMedia(String message) {
    return new Refusal(415, ErrorCode.BAD_USER_INPUT, message);
  }

  int status() {
    return status;
  }
}
