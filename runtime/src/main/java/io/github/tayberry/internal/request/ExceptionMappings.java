package io.github.tayberry.internal.request;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.ApiException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The application's translations of its own exceptions into errors that clients may see. */
public final class ExceptionMappings {
  private final Map<Class<?>, Function<Throwable, ApiException>> byClass =
      new ConcurrentHashMap<>();

  public <E extends Throwable> void add(Class<E> type, Function<E, ApiException> mapping) {
    byClass.put(type, thrown -> mapping.apply(type.cast(thrown)));
  }

  /** What the mapping for the closest class makes of a failure, or else the failure itself. */
  public Throwable apply(Throwable thrown) {
    Throwable failure =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    for (Class<?> type = failure.getClass();
        type != null && !(failure instanceof ApiException);
        type = type.getSuperclass()) {
      Function<Throwable, ApiException> mapping = byClass.get(type);
      if (mapping != null) {
        try {
          return requireNonNullElse(mapping.apply(failure), failure);
        } catch (RuntimeException broken) {
          return broken;
        }
      }
    }
    return failure;
  }
}
