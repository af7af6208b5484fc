package io.github.tayberry.internal.hibernate;

import org.hibernate.PropertyValueException;
import org.hibernate.TransientObjectException;
import org.jspecify.annotations.Nullable;

/** Recognises the failures that Hibernate raises by itself, before the database sees a row. */
public final class Failures {
  private Failures() {}

  /** Whether an entity still refers to one that is deleted or unsaved. */
  public static boolean isDanglingReference(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof TransientObjectException || isDanglingReference(failure.getCause()));
  }

  /** Whether an attribute that cannot be null was. */
  public static boolean isMissingValue(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof PropertyValueException || isMissingValue(failure.getCause()));
  }
}
