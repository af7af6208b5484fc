package io.github.tayberry.samples.quickstart;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.jetty.GraphQLServer;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.jdbcx.JdbcConnectionPool;

/** The API's root. The compiler generates {@code OrchardApi} from it. */
@GraphQLApi(types = {Fruit.class, Color.class})
public final class Orchard {
  /** Serves the API on port 8080, or on the port that is the only argument. */
  public static void main(String[] args) {
    Logger.getLogger("").setLevel(Level.WARNING);
    try {
      Api api = OrchardApi.builder(database()).build();
      GraphQLServer server = GraphQLServer.start(api, port(args));
      System.out.println("GraphiQL is at " + server.uri());
    } catch (IOException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private static int port(String[] args) {
    String port = args.length == 0 ? "8080" : String.join(" ", args);
    if (!port.matches("\\d{1,5}")) {
      System.err.println("The only argument is a port number, but got: " + port);
      System.exit(2);
    }
    return Integer.parseInt(port);
  }

  /** An H2 database in memory. Hibernate creates the tables and fills them from import.sql. */
  private static EntityManagerFactory database() {
    return new PersistenceConfiguration("orchard")
        .managedClass(Fruit.class)
        .managedClass(Color.class)
        .property(
            "jakarta.persistence.nonJtaDataSource",
            JdbcConnectionPool.create("jdbc:h2:mem:orchard;DB_CLOSE_DELAY=-1", "", ""))
        .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
        .createEntityManagerFactory();
  }
}
