package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import io.github.tayberry.internal.hibernate.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a JSON value from looking changed at every flush, each of which would raise the version.
 * Hibernate compares it with a copy made by writing and reading it, where a client's {@code 1.5} is
 * a {@code Double} and no longer a {@code BigDecimal}.
 */
final class JsonValues {
  private final List<Runnable> afterFlush = new ArrayList<>();

  /** Replaces each new value with its copy: now if that is as exact, and else once it is stored. */
  JsonValues(UnitOfWork work, Steps steps) {
    for (Touched step : steps.kept()) {
      Object entity = step.entity();
      for (Property property : work.mappingOf(entity).properties()) {
        Object value = property.get(entity);
        if (property.isCollection() || step.fieldOf(property) == null || !isJson(value)) {
          continue;
        }
        Object copy = property.copy(value);
        if (property.isSame(value, copy)) {
          continue;
        }
        if (Objects.equals(exact(value), exact(copy))) {
          property.set(entity, copy);
        } else {
          afterFlush.add(() -> property.set(entity, copy));
        }
      }
    }
  }

  void afterFlush() {
    afterFlush.forEach(Runnable::run);
  }

  private static boolean isJson(@Nullable Object value) {
    return value instanceof Map<?, ?> || value instanceof List<?> || value instanceof Number;
  }

  private static @Nullable Object exact(@Nullable Object json) {
    if (json instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> copy = new HashMap<>();
      members.forEach((name, value) -> copy.put(name, exact(value)));
      return copy;
    } else if (json instanceof List<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(exact(item)));
      return copy;
    }
    return Values.exact(json);
  }
}
