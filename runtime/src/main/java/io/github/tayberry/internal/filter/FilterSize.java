package io.github.tayberry.internal.filter;

import io.github.tayberry.Limits;
import io.github.tayberry.internal.error.Limit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Refuses a client's filter that would make too large a statement. */
public final class FilterSize {
  // At the default, this stays under the 65,535 parameters that PostgreSQL and MariaDB take.
  private static final long LISTS_IN_A_FILTER = 3;

  // Each relation on the way to a lookup is a join or a subquery, so those are bounded too.
  private static final long OBJECTS_FOR_A_LOOKUP = 4;

  private long conditions;
  private long objects;
  private long values;

  private FilterSize() {}

  public static void check(Map<?, ?> filter, Limits limits) {
    FilterSize size = new FilterSize();
    size.add(filter);
    if (size.conditions > limits.conditions()
        || size.objects > OBJECTS_FOR_A_LOOKUP * limits.conditions() + limits.inputDepth()) {
      throw Limit.CONDITIONS.exceeded(
          "A filter may hold at most "
              + limits.conditions()
              + " lookups, in four times as many objects",
          "Use inList for many values of one field.");
    }
    long most = LISTS_IN_A_FILTER * limits.listValues();
    if (size.values > most) {
      throw Limit.LIST_VALUES.exceeded(
          "The lists of one filter may hold at most " + most + " values in all");
    }
  }

  private void add(@Nullable Object part) {
    if (part instanceof Map<?, ?> object) {
      objects++;
      object.values().forEach(this::add);
    } else if (part instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map) {
      items.forEach(this::add);
    } else if (part != null) {
      conditions++;
      values += part instanceof List<?> items ? items.size() : 0;
    }
  }
}
