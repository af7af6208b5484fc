package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import java.util.List;

/**
 * Has PostgreSQL plan a statement for each run's own values. After a few runs it would settle on
 * one plan for all values, and a plan that suits a common value can read a whole table for a rare
 * one.
 */
final class Replanning {
  // With the value known, the planner drops the subquery. A plan for any value has to count its
  // cost, and so never wins. Unlike plan_cache_mode, this leaves nothing on a pooled connection.
  private static final String CONDITION =
      " = 1 or cast(sql('(select count(*) from generate_series(1, 1000000000000))') as Long) = 0)";

  private Replanning() {}

  /**
   * The tree, planned afresh if it reads a large table and its best plan depends on its values.
   *
   * @param dependsOnRun whether that is so even with no value in the rules or the filter
   */
  static Query of(Query query, Scan scan, boolean dependsOnRun) {
    if (scan.execution().database() != Database.POSTGRESQL
        || !scan.mayTouchLargeTable()
        || !(dependsOnRun || hasValues(scan))) {
      return query;
    }
    return query.and(Syntax.between("(", new Syntax.Parameter(1), CONDITION));
  }

  private static boolean hasValues(Scan scan) {
    return scan.select(List.of(), Syntax.Junction.TRUE)
        .contains(Syntax.Parameter.class::isInstance);
  }
}
