package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.spi.write.WriteFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the embeddable that takes the place of an immutable one, and keeps what was left out. */
final class Replacement {
  private Replacement() {}

  /** The new embeddable, less the {@code given} values that are for its setters. */
  static Object of(
      Object previous,
      List<Property> parts,
      WriteFields<?> fields,
      Map<String, @Nullable Object> given) {
    Map<String, @Nullable Object> before = new HashMap<>();
    parts.forEach(part -> before.put(part.name(), part.getIn(previous)));
    Map<String, @Nullable Object> after = new HashMap<>(before);
    after.putAll(given);
    Object next = fields.construct(after);
    for (Property part : parts) {
      if (!fields.constructorTakes(part.name()) && !isDerived(part, next, fields, before)) {
        part.setIn(next, before.get(part.name()));
      }
    }
    return next;
  }

  /** Whether the constructor works a value out from those that have changed. */
  private static boolean isDerived(
      Property part, Object next, WriteFields<?> fields, Map<String, @Nullable Object> before) {
    if (part.isEmbedded() || part.isCollection() || part.getIn(next) == null) {
      return false;
    }
    try {
      return !part.isSame(part.getIn(fields.construct(before)), part.getIn(next));
    } catch (RuntimeException refusesStoredValues) {
      return false;
    }
  }
}
