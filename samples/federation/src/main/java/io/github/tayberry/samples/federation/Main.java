package io.github.tayberry.samples.federation;

import io.github.tayberry.RequestContext;
import io.github.tayberry.federation.FederatedTracing;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.jetty.GraphQLServer;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.jdbcx.JdbcConnectionPool;

/** Serves the subgraph on loopback: {@code java -jar federation.jar --port 4001}. */
public final class Main {
  private Main() {}

  /** Takes {@code --port}, which is 4001 by default. Zero picks a free port. */
  public static void main(String[] args) {
    Logger.getLogger("").setLevel(Level.WARNING);
    try {
      int port = port(args);
      System.out.println("The subgraph is at " + serve(database(), port).uri());
    } catch (IOException | IllegalArgumentException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  static int port(String... args) {
    if (args.length == 0) {
      return 4001;
    }
    String given = String.join(" ", args);
    Matcher port = Pattern.compile("--port[ =](\\d{1,5})").matcher(given);
    if (!port.matches() || Integer.parseInt(port.group(1)) > 65535) {
      throw new IllegalArgumentException(
          "The only option is --port, from 0 to 65535, but got: " + given);
    }
    return Integer.parseInt(port.group(1));
  }

  static GraphQLServer serve(EntityManagerFactory database, int port) throws IOException {
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(ProductsApi.builder(database).build())
            .context(
                (request, reply) ->
                    FederatedTracing.ifAsked(RequestContext.empty(), request.headers()))
            .build();
    return GraphQLServer.start(endpoint, port);
  }

  /** An H2 database in memory. Hibernate creates the tables and fills them from products.sql. */
  static EntityManagerFactory database() {
    return new PersistenceConfiguration("products")
        .managedClass(Product.class)
        .managedClass(ProductVariation.class)
        .managedClass(ProductResearch.class)
        .managedClass(CaseStudy.class)
        .managedClass(DeprecatedProduct.class)
        .managedClass(Inventory.class)
        .managedClass(User.class)
        .property(
            "jakarta.persistence.nonJtaDataSource",
            JdbcConnectionPool.create("jdbc:h2:mem:products;DB_CLOSE_DELAY=-1", "", ""))
        .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
        .property("jakarta.persistence.sql-load-script-source", "products.sql")
        .createEntityManagerFactory();
  }
}
