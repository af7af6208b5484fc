package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a layout hands its trees to, so that they can be run or only shown. */
interface Runner {
  /**
   * The tuples of a tree over the statement's columns.
   *
   * @param left the bounds that the tree does not apply itself
   */
  List<Object[]> run(Function<List<Syntax>, Query> tree, PageBounds left);

  /** Says that some tuples will be read again, and take no room in the response until then. */
  void discard(int tuples);

  /** At most {@code limit} rows of a select of keys, or null where that is only shown. */
  @Nullable List<Key> find(Query keys, int limit);

  /** The key that a tuple was read for. */
  Key keyOf(Object[] tuple);
}
