package io.github.tayberry.internal.result;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import jakarta.persistence.EntityExistsException;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.PessimisticLockException;
import jakarta.persistence.QueryTimeoutException;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises the database failures that a client caused, and words them with no SQL. */
public final class DatabaseFailures {
  public static final String DUPLICATE = "Another row already has a value that has to be unique.";
  public static final String REFERRED_TO =
      "Other rows still refer to this one, or a row that it refers to is gone.";
  private static final String RACE = "Another request changed the same rows. Read them again.";
  private static final Set<String> FOREIGN_KEY_STATES = Set.of("23001", "23503", "23506");

  // MariaDB gives every broken constraint the state 23000, so its own codes tell them apart.
  private static final Set<Integer> MARIADB_FOREIGN_KEY = Set.of(1216, 1217, 1451, 1452);
  private static final int MARIADB_DUPLICATE = 1062;
  private static final int MARIADB_ROW_CHANGED = 1020;
  private static final int MARIADB_NO_DEFAULT = 1364;
  private static final int MARIADB_BAD_REGEX = 1139;
  // PostgreSQL's for a session that was ended, and H2's for one that is closed or broken.
  private static final Set<String> DISCONNECTED_STATES =
      Set.of("57P01", "57P02", "57P03", "90067", "90098", "90121");

  private DatabaseFailures() {}

  /** Whether a failure that came after the deadline can be put down to it. */
  public static boolean isTimeout(Throwable failure) {
    SQLException cause = sqlCause(failure);
    // Hibernate's own refusal to start a statement late has no cause, and a class that is not
    // JPA's.
    return failure instanceof QueryTimeoutException
        || failure instanceof LockTimeoutException
        || (failure instanceof PersistenceException && cause == null)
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
    if (state.equals("22P02") || state.equals("22018")) {
      return badInput("A value is not one that its column can hold.");
    }
    if (state.equals("22021") || state.equals("22P05")) {
      return badInput("Text with a NUL character cannot be used with this database.");
    }
    return null;
  }

  /** The client's error behind a failed write, or null if the failure is the server's. */
  public static @Nullable ApiException ofWrite(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OptimisticLockException
          || cause instanceof PessimisticLockException
          || cause instanceof LockTimeoutException) {
        return conflict(RACE);
      }
      // The provider validates as it flushes. Only an InputValidator can say which field it was.
      if (cause.getClass().getName().equals("jakarta.validation.ConstraintViolationException")) {
        return badInput("A value breaks a validation constraint.");
      }
      if (cause instanceof EntityExistsException) {
        return conflict(DUPLICATE);
      }
    }
    SQLException cause = sqlCause(failure);
    String state = cause == null ? "" : String.valueOf(cause.getSQLState());
    int code = cause == null ? 0 : cause.getErrorCode();
    if (isTransient(failure)) {
      return conflict(RACE);
    }
    if (isDuplicate(failure)) {
      return conflict(DUPLICATE);
    }
    if (FOREIGN_KEY_STATES.contains(state) || MARIADB_FOREIGN_KEY.contains(code)) {
      return conflict(REFERRED_TO);
    }
    if (state.startsWith("23") || code == MARIADB_NO_DEFAULT) {
      return badInput("A required value is missing, or a value breaks a rule of the database.");
    }
    return state.startsWith("22") || state.equals("01000")
        ? badInput("A value does not fit its column.")
        : null;
  }

  /** Whether a row already has a value that has to be unique. */
  public static boolean isDuplicate(Throwable failure) {
    return has(failure, Set.of("23505", "23P01"), MARIADB_DUPLICATE);
  }

  /** Whether the transaction lost a deadlock or could not be serialized, and may yet succeed. */
  public static boolean isTransient(Throwable failure) {
    return has(failure, Set.of("40001", "40P01"), MARIADB_ROW_CHANGED);
  }

  /** Whether the connection broke, so that the database's answer never came. */
  public static boolean isDisconnection(Throwable failure) {
    SQLException cause = sqlCause(failure);
    String state = cause == null ? "" : String.valueOf(cause.getSQLState());
    return cause instanceof SQLNonTransientConnectionException
        || cause instanceof SQLRecoverableException
        || state.startsWith("08")
        || DISCONNECTED_STATES.contains(state);
  }

  private static boolean has(Throwable failure, Set<String> states, int mariaDbCode) {
    SQLException cause = sqlCause(failure);
    return cause != null
        && (states.contains(String.valueOf(cause.getSQLState()))
            || cause.getErrorCode() == mariaDbCode);
  }

  private static ApiException conflict(String message) {
    return new ApiException(ErrorCode.CONFLICT, message);
  }

  private static @Nullable SQLException sqlCause(Throwable failure) {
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
