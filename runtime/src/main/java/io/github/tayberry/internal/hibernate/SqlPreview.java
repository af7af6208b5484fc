package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hibernate.Filter;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.event.spi.EventSource;
import org.hibernate.internal.FilterImpl;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jspecify.annotations.Nullable;

/** Shows the SQL that Hibernate makes of a query, and has the database explain that. */
public final class SqlPreview {
  private SqlPreview() {}

  /** The SQL of a query, which is stopped before it reaches the database. */
  public static String sqlOf(
      EntityManager entityManager, Function<EntityManager, TypedQuery<?>> query) {
    try {
      inTwin(entityManager, new Replacement(null), twin -> query.apply(twin).getResultList());
      throw new IllegalStateException("Hibernate answered a query with no statement");
    } catch (Stopped stopped) {
      StatementInspector own =
          entityManager
              .unwrap(EventSource.class)
              .getFactory()
              .getSessionFactoryOptions()
              .getStatementInspector();
      return own == null ? stopped.sql : requireNonNullElse(own.inspect(stopped.sql), stopped.sql);
    }
  }

  /**
   * Runs SQL that gives one column of text in the place of a query's own, which has to have the
   * same parameters. Only Hibernate knows how to bind those.
   */
  public static List<String> runInPlaceOf(
      EntityManager entityManager, Function<EntityManager, TypedQuery<String>> query, String sql) {
    return inTwin(entityManager, new Replacement(sql), twin -> query.apply(twin).getResultList());
  }

  /** Works in a session with the same connection, tenant and filters, and another inspector. */
  @SuppressWarnings({"deprecation", "removal"}) // Hibernate 6.6 has no other way to set one.
  private static <R> R inTwin(
      EntityManager entityManager, StatementInspector inspector, Function<EntityManager, R> work) {
    EventSource session = entityManager.unwrap(EventSource.class);
    SessionFactory factory = session.getFactory();
    return Connections.use(
        entityManager,
        connection -> {
          try (Session twin =
              factory
                  .withOptions()
                  .connection(connection)
                  .autoJoinTransactions(false)
                  .tenantIdentifier(session.getTenantIdentifierValue())
                  .statementInspector(inspector)
                  .openSession()) {
            copyFilters(session, twin);
            return work.apply(twin);
          }
        });
  }

  private static void copyFilters(EventSource session, Session twin) {
    for (Filter enabled : session.getLoadQueryInfluencers().getEnabledFilters().values()) {
      Filter copy = twin.enableFilter(enabled.getName());
      Map<String, ?> parameters = ((FilterImpl) enabled).getParameters();
      for (Map.Entry<String, ?> parameter :
          requireNonNullElse(parameters, Map.<String, Object>of()).entrySet()) {
        if (parameter.getValue() instanceof Collection<?> values) {
          copy.setParameterList(parameter.getKey(), values);
        } else {
          copy.setParameter(parameter.getKey(), parameter.getValue());
        }
      }
    }
  }

  /** Has other SQL run, or with none stops the query. */
  private record Replacement(@Nullable String sql) implements StatementInspector {
    @Override
    public String inspect(String own) {
      if (sql == null) {
        throw new Stopped(own);
      }
      return sql;
    }
  }

  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String sql;

    Stopped(String sql) {
      super(null, null, false, false);
      this.sql = sql;
    }
  }
}
