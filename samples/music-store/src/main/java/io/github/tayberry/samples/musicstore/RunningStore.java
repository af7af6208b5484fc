package io.github.tayberry.samples.musicstore;

import io.github.tayberry.Api;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.jetty.GraphQLServer;
import java.io.IOException;

/** The store's database and server, started and stopped together. */
record RunningStore(Database database, GraphQLServer server) implements AutoCloseable {
  static RunningStore start(Options options) throws StartupException {
    String jdbcUrl = options.jdbcUrl();
    Database database = jdbcUrl == null ? Database.embedded() : Database.existing(jdbcUrl);
    Api api = MusicStoreApi.builder(database.entityManagers()).build();
    GraphQLEndpoint.Builder endpoint = GraphQLEndpoint.builder(api);
    if (options.demoUsers()) {
      endpoint.context((request, reply) -> DemoUsers.contextOf(request.headers()));
    }
    try {
      return new RunningStore(database, GraphQLServer.start(endpoint.build(), options.port()));
    } catch (IOException failure) {
      database.close();
      throw new StartupException(failure.getMessage() + ". Choose another with --port.", failure);
    }
  }

  @Override
  public void close() {
    server.close();
    database.close();
  }
}
