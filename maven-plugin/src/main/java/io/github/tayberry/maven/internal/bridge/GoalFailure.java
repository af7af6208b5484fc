package io.github.tayberry.maven.internal.bridge;

/** Trouble that the user can mend. The message names the cause and what to do. */
public final class GoalFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GoalFailure(String message) {
    super(message);
  }

  public GoalFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failure that ends with the innermost message of its cause, where libraries put the facts. */
  public static GoalFailure of(String what, Throwable cause) {
    Throwable root = cause;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String outer = textOf(cause);
    String inner = textOf(root);
    return new GoalFailure(
        what + ": " + (outer.contains(inner) ? outer : outer + ": " + inner), cause);
  }

  /** The message of a missing class or method is only its name. */
  private static String textOf(Throwable failure) {
    String message = failure.getMessage();
    return message == null || failure instanceof LinkageError ? failure.toString() : message;
  }
}
