package io.github.tayberry.internal.hql;

import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.storage.Storage;
import io.github.tayberry.spi.value.ValueType;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a statement needs to know about an entity.
 *
 * @param key the attribute paths that make up the key
 * @param guarded whether it has a Hibernate filter, a tenant, soft deletes or restricted links
 */
public record EntityInfo(Class<?> type, List<KeyPart> key, boolean guarded) {
  /**
   * Whether a foreign key to it always holds the very same value. Text may differ in case or
   * trailing spaces and still match.
   */
  boolean hasExactKey() {
    Class<?> first = key.get(0).type().javaType();
    return key.size() == 1
        && (first == Integer.class
            || first == Long.class
            || first == Short.class
            || first == UUID.class);
  }

  /** Whether a select by a key finds every stored row, and gives it with that very key. */
  public boolean isKnownByKey(Storage storage) {
    StoredColumn column = storage.column(type, key.get(0).path());
    return hasExactKey()
        && !guarded
        && !key.get(0).path().contains(".")
        && column != null
        && column.isStandard()
        && storage.showsEveryRow(type);
  }

  // Terms are hashed all through the planning of a request, and the class alone tells them apart.
  @Override
  public int hashCode() {
    return type.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EntityInfo info && type == info.type;
  }

  /** One column of a key. */
  public record KeyPart(String path, ValueType<?> type) {}
}
