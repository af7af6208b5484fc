package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.request.FieldExecution;
import java.util.List;
import java.util.function.Function;

/** Sends the trees of one run to the database, and stops where the response has no more room. */
final class SelectingRunner implements Runner {
  private final FieldExecution execution;
  private final List<Syntax> items;
  private final int[] keyColumns;
  private final UnreadableValues unreadable;
  private int room;

  SelectingRunner(
      FieldExecution execution, List<Syntax> items, int[] keyColumns, UnreadableValues unreadable) {
    this.execution = execution;
    this.items = items;
    this.keyColumns = keyColumns;
    this.unreadable = unreadable;
    this.room = execution.budget().objectsLeft();
  }

  @Override
  public List<Object[]> run(Function<List<Syntax>, Query> tree, PageBounds left) {
    Function<List<Syntax>, List<Object[]>> select =
        columns -> BoundedSelect.of(tree.apply(columns), left, execution, room).run(execution);
    List<Object[]> tuples;
    try {
      tuples = select.apply(items);
    } catch (RuntimeException failure) {
      if (!unreadable.canExplain(failure)) {
        throw failure;
      }
      tuples = unreadable.read(items, select);
    }
    if (left.limit() == Statement.WHOLE && tuples.size() > room) {
      throw execution.budget().tooLarge();
    }
    room -= tuples.size();
    return tuples;
  }

  @Override
  public void discard(int tuples) {
    room += tuples;
  }

  @Override
  public List<Key> find(Query keys, int limit) {
    return BoundedSelect.of(keys, 0, limit).keys(execution);
  }

  @Override
  public Key keyOf(Object[] tuple) {
    return Key.in(tuple, keyColumns);
  }
}
