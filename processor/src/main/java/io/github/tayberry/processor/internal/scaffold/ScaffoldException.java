package io.github.tayberry.processor.internal.scaffold;

/** A reason why nothing can be scaffolded, in words for the user. */
public final class ScaffoldException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ScaffoldException(String message) {
    super(message);
  }
}
