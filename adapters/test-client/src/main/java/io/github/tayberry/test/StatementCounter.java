package io.github.tayberry.test;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import java.time.Instant;
import java.util.function.IntSupplier;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jspecify.annotations.Nullable;

/** Counts the JDBC statements that Hibernate prepares while a request runs. */
final class StatementCounter {
  private final @Nullable Statistics statistics;

  StatementCounter(EntityManagerFactory factory) {
    this.statistics = statisticsOf(factory);
  }

  TestResponse execute(Api api, GraphQLRequest request) {
    if (statistics == null) {
      return new TestResponse(api.execute(request), cannotCount("the factory is not Hibernate's"));
    }
    // The statistics belong to the whole factory, so parallel tests take turns.
    synchronized (statistics) {
      statistics.setStatisticsEnabled(true);
      Instant since = statistics.getStart();
      long before = statistics.getPrepareStatementCount();
      GraphQLResponse response = api.execute(request);
      long count = statistics.getPrepareStatementCount() - before;
      if (!statistics.isStatisticsEnabled() || !statistics.getStart().equals(since)) {
        return new TestResponse(
            response, cannotCount("Hibernate's statistics were cleared or turned off meanwhile"));
      }
      return new TestResponse(
          response,
          () -> count == 0 ? checkedZero(api, request, response) : Math.toIntExact(count));
    }
  }

  /** Watching the wrong factory would otherwise pass for a request with no statements. */
  private static int checkedZero(Api api, GraphQLRequest request, GraphQLResponse response) {
    return !response.hasErrors()
            && api.explain(request).steps().stream().anyMatch(root -> !root.statements().isEmpty())
        ? cannotCount(
                "the operation reads the database, but not through the factory that the client was given")
            .getAsInt()
        : 0;
  }

  private static IntSupplier cannotCount(String reason) {
    return () -> {
      throw new IllegalStateException("Cannot count statements, because " + reason + ".");
    };
  }

  private static @Nullable Statistics statisticsOf(EntityManagerFactory factory) {
    try {
      return factory.unwrap(SessionFactory.class).getStatistics();
    } catch (PersistenceException | NoClassDefFoundError anotherProvider) {
      return null;
    }
  }
}
