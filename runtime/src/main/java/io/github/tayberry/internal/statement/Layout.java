package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import java.util.List;

/** Builds the tree for one run of a statement. Only a run knows its keys, and how many they are. */
@FunctionalInterface
interface Layout {
  Query query(List<Syntax> columns, Run run);

  /** Whether the tree itself applies the bounds when there are several parents. */
  default boolean boundsEachParent() {
    return false;
  }

  /**
   * What differs from run to run.
   *
   * @param keys the restriction to one chunk of keys
   */
  record Run(PageBounds bounds, boolean oneParent, Syntax keys) {}
}
