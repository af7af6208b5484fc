package io.github.tayberry.internal.hql;

import io.github.tayberry.spi.value.ValueType;
import java.util.List;

/**
 * What a statement needs to know about an entity.
 *
 * @param key the attribute paths that make up the key
 * @param filtered whether a Hibernate filter or tenant restricts the entity's rows
 */
public record EntityInfo(Class<?> type, List<KeyPart> key, boolean filtered) {
  /** One column of a key. */
  public record KeyPart(String path, ValueType<?> type) {}
}
