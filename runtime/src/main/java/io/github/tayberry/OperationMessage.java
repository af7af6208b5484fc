package io.github.tayberry;

import org.jspecify.annotations.Nullable;

/**
 * One reason why a mutation was refused.
 *
 * @param kind what sort of reason it is
 * @param message text for the client
 * @param field the path inside the mutation's data, as in {@code albums.create.1.title}, or null
 * @param code a word for programs to test, or null
 */
public record OperationMessage(
    Kind kind, String message, @Nullable String field, @Nullable String code) {
  /** A message about invalid input. */
  public static OperationMessage invalid(@Nullable String field, String message) {
    return new OperationMessage(Kind.VALIDATION, message, field, ErrorCode.BAD_USER_INPUT.name());
  }

  /** The values of the GraphQL enum {@code OperationMessageKind}. */
  public enum Kind {
    /** For information. */
    INFO,
    /** Something to look at. */
    WARNING,
    /** A missing row, a conflict, or another failure. */
    ERROR,
    /** The caller may not do this. */
    PERMISSION,
    /** The input is invalid. */
    VALIDATION
  }
}
