package io.github.tayberry.samples.federation.pair;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.RequestContext;
import io.github.tayberry.federation.FederatedTracing;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.samples.federation.pair.reviews.Reviews;
import io.github.tayberry.samples.federation.pair.reviews.ReviewsApi;
import io.github.tayberry.samples.federation.pair.shelves.Shelves;
import io.github.tayberry.samples.federation.pair.shelves.ShelvesApi;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.jdbcx.JdbcConnectionPool;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/**
 * Serves two subgraphs with a database each, for {@code .ci/steps/federation} to put behind a
 * gateway. It prints their addresses, and each response says how many statements its subgraph has
 * run so far.
 */
public final class Pair {
  private Pair() {}

  public static void main(String[] args) throws IOException {
    Logger.getLogger("").setLevel(Level.WARNING);
    serve(
        "shelves",
        ShelvesApi::builder,
        List.of(
            Shelves.Book.class,
            Shelves.Format.class,
            Shelves.Paperback.class,
            Shelves.Invoice.class),
        "insert into Format (dtype, id, name, grams) values ('Paperback', 1, 'Pocket', 120), ('Format', 2, 'Folio', null)",
        "insert into Book (id, title, criticId, format_id) select x, 'Book ' || x, 101 - x, 2 - mod(x, 2) from system_range(1, 100)");
    serve(
        "reviews",
        ReviewsApi::builder,
        List.of(
            Reviews.Critic.class,
            Reviews.Review.class,
            Reviews.Medium.class,
            Reviews.Podcast.class,
            Reviews.Complaint.class),
        "insert into Critic (id, name) select x, 'Critic ' || x from system_range(1, 100)",
        "insert into Review (id, stars, bookId, critic_id) select x, mod(x, 5), (x + 1) / 2, (x + 1) / 2 from system_range(1, 200)");
  }

  private static void serve(
      String name,
      Function<EntityManagerFactory, ApiBuilder> api,
      List<Class<?>> entities,
      String... inserts)
      throws IOException {
    AtomicInteger statements = new AtomicInteger();
    StatementInspector counter =
        sql -> {
          statements.incrementAndGet();
          return sql;
        };
    PersistenceConfiguration configuration =
        new PersistenceConfiguration(name)
            .property(
                "jakarta.persistence.nonJtaDataSource",
                JdbcConnectionPool.create("jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1", "", ""))
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .property("hibernate.session_factory.statement_inspector", counter);
    entities.forEach(configuration::managedClass);
    EntityManagerFactory database = configuration.createEntityManagerFactory();
    for (String insert : inserts) {
      database.runInTransaction(
          entityManager -> entityManager.createNativeQuery(insert).executeUpdate());
    }
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(api.apply(database).build())
            .context(
                (request, reply) -> {
                  reply.header("Statements-Before", statements.toString());
                  return FederatedTracing.ifAsked(RequestContext.empty(), request.headers());
                })
            .build();
    System.out.println(name + " is at " + GraphQLServer.start(endpoint, 0).uri());
  }
}
