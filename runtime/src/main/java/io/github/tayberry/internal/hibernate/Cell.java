package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.jspecify.annotations.Nullable;

/** A value as one column holds it. */
record Cell(JdbcMapping type, @Nullable Object value) {
  /**
   * What to match rows by, where a foreign key may be spelled otherwise than the key that it refers
   * to, or be of another numeric type.
   */
  static List<@Nullable Object> loose(List<Cell> cells) {
    List<@Nullable Object> values = new ArrayList<>();
    cells.forEach(cell -> values.add(Values.loose(cell.value())));
    return values;
  }

  static List<@Nullable Object> exact(List<Cell> cells) {
    List<@Nullable Object> values = new ArrayList<>();
    cells.forEach(cell -> values.add(Values.exact(cell.value())));
    return values;
  }

  /** Sorts rows that start with a key among the owners of those keys. */
  static <T> IdentityHashMap<T, List<List<Cell>>> byOwner(
      IdentityHashMap<T, List<Cell>> keys, List<List<Cell>> rows, int width) {
    Map<List<@Nullable Object>, T> exactly = new HashMap<>();
    Map<List<@Nullable Object>, T> loosely = new HashMap<>();
    IdentityHashMap<T, List<List<Cell>>> sorted = new IdentityHashMap<>();
    keys.forEach(
        (owner, key) -> {
          exactly.put(exact(key), owner);
          loosely.put(loose(key), owner);
          sorted.put(owner, new ArrayList<>());
        });
    for (List<Cell> row : rows) {
      List<Cell> key = row.subList(0, width);
      T owner = exactly.getOrDefault(exact(key), loosely.get(loose(key)));
      requireNonNull(sorted.get(owner), "The database matched a key that was not asked for.")
          .add(row);
    }
    return sorted;
  }
}
