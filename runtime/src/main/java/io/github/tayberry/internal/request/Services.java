package io.github.tayberry.internal.request;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Limits;
import io.github.tayberry.Transactions;
import io.github.tayberry.internal.hql.Database;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every request of one API shares. */
public final class Services {
  private final Catalog catalog;
  private final Transactions transactions;
  private final Limits limits;
  private final Map<Class<?>, Object> instances;
  private volatile @Nullable Database database;

  public Services(
      Catalog catalog, Transactions transactions, Limits limits, Map<Class<?>, Object> instances) {
    this.catalog = catalog;
    this.transactions = transactions;
    this.limits = limits;
    this.instances = Map.copyOf(instances);
  }

  public Catalog catalog() {
    return catalog;
  }

  public Transactions transactions() {
    return transactions;
  }

  public Limits limits() {
    return limits;
  }

  <T> T instance(Class<T> type) {
    return type.cast(requireNonNull(instances.get(type)));
  }

  Database database(Supplier<Database> probe) {
    Database known = database;
    if (known == null) {
      known = probe.get();
      database = known;
    }
    return known;
  }
}
