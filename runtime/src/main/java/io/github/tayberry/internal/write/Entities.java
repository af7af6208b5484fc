package io.github.tayberry.internal.write;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Sets of entities, which go by identity. An entity's own {@code equals} may say anything. */
final class Entities {
  private Entities() {}

  static Set<Object> set() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  static Set<Object> setOf(Collection<?> entities) {
    Set<Object> set = set();
    set.addAll(entities);
    return set;
  }

  static List<Object> distinct(List<Object> entities) {
    return entities.stream().filter(set()::add).toList();
  }
}
