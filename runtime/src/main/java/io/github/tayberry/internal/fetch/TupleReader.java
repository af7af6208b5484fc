package io.github.tayberry.internal.fetch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a value of the response from one tuple of a statement. */
@FunctionalInterface
interface TupleReader {
  @Nullable Object read(Object[] tuple);

  default List<@Nullable Object> readAll(List<Object[]> tuples) {
    List<@Nullable Object> values = new ArrayList<>(tuples.size());
    for (Object[] tuple : tuples) {
      values.add(read(tuple));
    }
    return values;
  }
}
