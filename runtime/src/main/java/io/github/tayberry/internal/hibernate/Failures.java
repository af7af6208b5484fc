package io.github.tayberry.internal.hibernate;

import java.sql.SQLException;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.PropertyValueException;
import org.hibernate.TransientObjectException;
import org.jspecify.annotations.Nullable;

/** Recognises the failures that Hibernate raises by itself, before the database sees a row. */
public final class Failures {
  private static final Set<String> VALUE_READERS =
      Set.of(
          "org.hibernate.sql.results.graph.basic.BasicResultAssembler",
          "org.hibernate.type.descriptor.jdbc.BasicExtractor");

  private Failures() {}

  /** Whether an entity still refers to one that is deleted or unsaved. */
  public static boolean isDanglingReference(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof TransientObjectException || isDanglingReference(failure.getCause()));
  }

  /** Whether the database answered, and a value in its answer could not be made a Java one. */
  public static boolean isUnreadableValue(Throwable failure) {
    boolean whileReading = false;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql
          && !String.valueOf(sql.getSQLState()).startsWith("22")) {
        return false;
      }
      // Converters throw whatever they like, so only the place tells these failures from others.
      whileReading |=
          Stream.of(cause.getStackTrace())
              .anyMatch(frame -> VALUE_READERS.contains(frame.getClassName()));
    }
    return whileReading;
  }

  /** Whether an attribute that cannot be null was. */
  public static boolean isMissingValue(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof PropertyValueException || isMissingValue(failure.getCause()));
  }
}
