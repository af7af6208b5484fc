package io.github.tayberry.it.large;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.Transactions.Mode;
import io.github.tayberry.it.support.TestDatabase;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.function.Function;
import org.hibernate.Session;

/** Transactions that count the rows and index entries that PostgreSQL or MariaDB reads in them. */
final class RowsRead implements Transactions {
  private final Transactions local;
  private long count;

  RowsRead(EntityManagerFactory factory) {
    this.local = Transactions.local(factory);
  }

  /** The count since the last call. */
  long drain() {
    long drained = count;
    count = 0;
    return drained;
  }

  @Override
  public <R> R run(Mode mode, RequestContext request, Function<EntityManager, R> work) {
    return local.run(
        Mode.READ,
        request,
        entityManager -> {
          long before = soFar(entityManager);
          R result = work.apply(entityManager);
          count += soFar(entityManager) - before;
          return result;
        });
  }

  private static long soFar(EntityManager entityManager) {
    String select =
        TestDatabase.current() == TestDatabase.POSTGRESQL
            ? "select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class where relnamespace = 'public'::regnamespace"
            : "select sum(variable_value) from information_schema.session_status where variable_name = 'ROWS_READ'";
    return entityManager
        .unwrap(Session.class)
        .doReturningWork(
            connection -> {
              try (var statement = connection.createStatement();
                  var row = statement.executeQuery(select)) {
                row.next();
                return row.getLong(1);
              }
            });
  }
}
