package io.github.tayberry.samples.musicstore;

/** A reason not to start that the person at the terminal can mend. */
final class StartupException extends Exception {
  private static final long serialVersionUID = 1L;

  StartupException(String message) {
    super(message);
  }

  StartupException(String message, Throwable cause) {
    super(message, cause);
  }
}
