package io.github.tayberry.maven.internal.isolated;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jspecify.annotations.Nullable;

/** Credits the SQL that Hibernate prepares to the request whose transaction is on the thread. */
final class Statements {
  private static final ThreadLocal<@Nullable Log> current = new ThreadLocal<>();

  /** One request's statements since its last result. */
  static final class Log {
    private final List<String> statements = new ArrayList<>();

    synchronized List<String> drain() {
      List<String> drained = List.copyOf(statements);
      statements.clear();
      return drained;
    }

    private synchronized void add(String sql) {
      statements.add(sql);
    }
  }

  StatementInspector inspector() {
    return sql -> {
      Log log = current.get();
      if (log != null) {
        log.add(sql);
      }
      return sql;
    };
  }

  Transactions recording(Transactions transactions) {
    return new Transactions() {
      @Override
      public <R> R run(Mode mode, RequestContext request, Function<EntityManager, R> work) {
        return during(request, () -> transactions.run(mode, request, work));
      }

      @Override
      public <R> R run(
          Mode mode, RequestContext request, Duration timeLeft, Function<EntityManager, R> work) {
        return during(request, () -> transactions.run(mode, request, timeLeft, work));
      }

      @Override
      public void afterCommit(Runnable action) {
        transactions.afterCommit(action);
      }
    };
  }

  private <R> R during(RequestContext request, Supplier<R> work) {
    Log outer = current.get();
    request.find(Log.class).ifPresent(current::set);
    try {
      return work.get();
    } finally {
      current.set(outer);
    }
  }
}
