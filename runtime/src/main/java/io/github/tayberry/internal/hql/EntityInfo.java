package io.github.tayberry.internal.hql;

import io.github.tayberry.spi.value.ValueType;
import java.util.List;

/**
 * What a statement needs to know about an entity.
 *
 * @param key the attribute paths that make up the key
 * @param guarded whether it has a Hibernate filter, a tenant or soft deletes
 */
public record EntityInfo(Class<?> type, List<KeyPart> key, boolean guarded) {
  /** One column of a key. */
  public record KeyPart(String path, ValueType<?> type) {}
}
