package orchard;

import io.github.tayberry.*;
import io.github.tayberry.jetty.GraphQLServer;
import jakarta.persistence.*;

@GraphQLApi(types = Fruit.class)
public class Orchard {
  public static void main(String[] args) throws Exception {
    EntityManagerFactory factory =
        new PersistenceConfiguration("orchard")
            .managedClass(Fruit.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:orchard")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory();
    GraphQLServer server = GraphQLServer.start(OrchardApi.builder(factory).build(), 8080);
    System.out.println("GraphiQL is at " + server.uri());
  }
}
