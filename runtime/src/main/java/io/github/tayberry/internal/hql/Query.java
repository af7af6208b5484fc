package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A select, as a whole statement or inside one.
 *
 * @param where conditions that all have to hold
 * @param limit the most rows, written into the text. HQL allows it only after an order.
 */
public record Query(
    List<Syntax> items,
    List<Table> from,
    List<Syntax> where,
    List<Syntax> groupBy,
    List<Ordering> orderBy,
    @Nullable Integer limit)
    implements Syntax {
  public static Query of(List<Syntax> items, List<Table> from) {
    return new Query(List.copyOf(items), List.copyOf(from), List.of(), List.of(), List.of(), null);
  }

  /** This with further conditions, less those that are always true. */
  public Query and(Syntax... conditions) {
    List<Syntax> all = new ArrayList<>(where);
    for (Syntax condition : conditions) {
      if (!condition.equals(Junction.TRUE)) {
        all.add(condition);
      }
    }
    return new Query(items, from, all, groupBy, orderBy, limit);
  }

  public Query joining(List<Table> joins) {
    List<Table> all = new ArrayList<>(from);
    all.addAll(joins);
    return new Query(items, all, where, groupBy, orderBy, limit);
  }

  public Query groupedBy(List<Syntax> values) {
    return new Query(items, from, where, values, orderBy, limit);
  }

  public Query orderedBy(List<Ordering> order) {
    return new Query(items, from, where, groupBy, order, limit);
  }

  public Query limitedTo(int rows) {
    return new Query(items, from, where, groupBy, orderBy, rows);
  }

  Query map(UnaryOperator<Syntax> change) {
    return new Query(
        items.stream().map(change).toList(),
        from.stream().map(table -> table.map(change)).toList(),
        where.stream().map(change).toList(),
        groupBy.stream().map(change).toList(),
        orderBy.stream().map(step -> step.over(change.apply(step.value()))).toList(),
        limit);
  }
}
