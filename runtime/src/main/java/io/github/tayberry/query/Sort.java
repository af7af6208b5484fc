package io.github.tayberry.query;

import io.github.tayberry.internal.hql.SortKey;

/** One step of an order, made by {@link Expression#asc()} and its kin. */
public final class Sort {
  final SortKey key;

  Sort(SortKey key) {
    this.key = key;
  }
}
