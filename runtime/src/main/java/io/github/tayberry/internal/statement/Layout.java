package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the trees that read a statement's rows. Only a run knows its keys, and how many they are.
 */
@FunctionalInterface
interface Layout {
  List<Object[]> read(List<Key> keys, PageBounds bounds, Runner runner);

  /** The index that would spare it a sort, where it reads only the start of an order. */
  default @Nullable IndexNeed orderIndex() {
    return null;
  }

  /** Whether it passes every row of these parents, and so can count them on the way. */
  default boolean canCount(List<Key> parents) {
    return false;
  }

  /** One tree for each restriction to some of the keys. */
  static Layout of(Scan scan, Tree tree) {
    return (keys, bounds, runner) -> {
      List<Object[]> tuples = new ArrayList<>();
      for (Syntax restriction : scan.restrictions(keys, runner)) {
        tuples.addAll(runner.run(columns -> tree.of(columns, restriction), bounds));
      }
      return tuples;
    };
  }

  @FunctionalInterface
  interface Tree {
    Query of(List<Syntax> columns, Syntax restriction);
  }
}
