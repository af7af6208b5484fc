package io.github.tayberry;

/**
 * A failure whose message and code are meant for the client. All others are masked and logged.
 *
 * <pre>{@code
 * throw new ApiException(ErrorCode.UNAUTHENTICATED, "Send a token.");
 * }</pre>
 *
 * @see ApiBuilder#mapException
 * @see OperationException
 */
public class ApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  /** A failure with one of the standard codes. */
  public ApiException(ErrorCode code, String message) {
    this(code.name(), message);
  }

  /** A failure with a code of the application's own. */
  public ApiException(String code, String message) {
    super(message);
    this.code = code;
  }

  /** The error's {@code extensions.code}. */
  public String code() {
    return code;
  }
}
