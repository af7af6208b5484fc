package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.request.FieldExecution;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tree with its bounds, in its text or left for JDBC.
 *
 * @param limit the most rows, or {@link Integer#MAX_VALUE} for all that the tree gives
 */
record BoundedSelect(Query query, int offset, int limit) {
  static BoundedSelect of(Query query, int offset, int limit) {
    // PostgreSQL plans a statement whose limit is a parameter again on every run, or else settles
    // on a plan for a tenth of the rows.
    return limit != Integer.MAX_VALUE && !query.orderBy().isEmpty() && offset == 0
        ? new BoundedSelect(query.limitedTo(limit), 0, Integer.MAX_VALUE)
        : new BoundedSelect(query, offset, limit);
  }

  /** A tree within its bounds. Those for all rows end just past the room that is left. */
  static BoundedSelect of(Query query, PageBounds bounds, FieldExecution execution, int room) {
    if (bounds.limit() != Statement.WHOLE) {
      return of(query, bounds.offset(), bounds.limit());
    }
    // Rounded, so that cached plans are reused.
    long above = Math.max(1, 2L * Integer.highestOneBit(room));
    long most = execution.services().limits().responseObjects() + 1L;
    return of(query, 0, (int) Math.min(Integer.MAX_VALUE, Math.min(most, above)));
  }

  void applyTo(TypedQuery<?> prepared) {
    if (offset > 0) {
      prepared.setFirstResult(offset);
    }
    if (limit != Integer.MAX_VALUE) {
      prepared.setMaxResults(limit);
    }
  }

  List<Object[]> run(FieldExecution execution) {
    return execution.selects().run(query, Object[].class, this::applyTo);
  }

  /** Runs it as a select of keys. */
  List<Key> keys(FieldExecution execution) {
    int[] columns = IntStream.range(0, query.items().size()).toArray();
    // Hibernate would hand over a lone key that is an array as if it were the tuple.
    List<Syntax> padded = new ArrayList<>(query.items());
    padded.add(Syntax.text("1"));
    return new BoundedSelect(query.selecting(padded), offset, limit)
        .run(execution).stream().map(tuple -> Key.in(tuple, columns)).toList();
  }
}
