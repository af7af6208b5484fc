package io.github.tayberry.internal.result;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import jakarta.persistence.QueryTimeoutException;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import org.jspecify.annotations.Nullable;

/** Recognises the database failures that a client caused, and words them with no SQL. */
public final class DatabaseFailures {
  private static final int MARIADB_BAD_REGEX = 1139;

  private DatabaseFailures() {}

  public static boolean isTimeout(Throwable failure) {
    SQLException cause = sqlCause(failure);
    return failure instanceof QueryTimeoutException
        || cause instanceof SQLTimeoutException
        || (cause != null && "57014".equals(cause.getSQLState()));
  }

  /** The client's error behind a failed read, or null if the failure is the server's. */
  public static @Nullable ApiException ofRead(Throwable failure) {
    SQLException cause = sqlCause(failure);
    if (cause == null) {
      return null;
    }
    String state = String.valueOf(cause.getSQLState());
    if (state.equals("2201B") || cause.getErrorCode() == MARIADB_BAD_REGEX) {
      return badInput("The database does not accept this regular expression.");
    }
    if (state.equals("22021")) {
      return badInput("Text with a NUL character cannot be used with this database.");
    }
    return null;
  }

  static @Nullable SQLException sqlCause(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        return sql;
      }
    }
    return null;
  }

  private static ApiException badInput(String message) {
    return new ApiException(ErrorCode.BAD_USER_INPUT, message);
  }
}
