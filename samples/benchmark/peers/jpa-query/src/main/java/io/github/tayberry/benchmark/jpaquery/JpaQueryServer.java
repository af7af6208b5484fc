package io.github.tayberry.benchmark.jpaquery;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.introproventures.graphql.jpa.query.schema.GraphQLExecutorContext;
import com.introproventures.graphql.jpa.query.schema.impl.GraphQLJpaExecutorContextFactory;
import com.introproventures.graphql.jpa.query.schema.impl.GraphQLJpaSchemaBuilder;
import com.zaxxer.hikari.HikariDataSource;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.schema.GraphQLSchema;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/**
 * The library on the music store's Jetty. It is spared what its own executor adds to each request:
 * a copy of the schema and the parsing of the document.
 */
public final class JpaQueryServer extends Handler.Abstract {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final ThreadLocal<EntityManager> CURRENT = new ThreadLocal<>();

  private final SessionFactory sessions;
  private final GraphQLExecutorContext context;
  private final GraphQL graphQL;

  private JpaQueryServer(SessionFactory sessions) {
    this.sessions = sessions;
    CURRENT.set(sessions.createEntityManager());
    // This version selects a page's whole table and cuts it in memory. A stream, with no
    // "distinct" to sort by, stops at the end of the page.
    GraphQLSchema schema =
        new GraphQLJpaSchemaBuilder(sharedEntityManager())
            .enableResultStream(true)
            .defaultDistinct(false)
            .build();
    Map<String, PreparsedDocumentEntry> documents = new ConcurrentHashMap<>();
    this.context = new GraphQLJpaExecutorContextFactory().newExecutorContext(schema);
    this.graphQL =
        context
            .newGraphQL()
            .preparsedDocumentProvider(
                (input, parse) ->
                    CompletableFuture.completedFuture(
                        documents.computeIfAbsent(input.getQuery(), text -> parse.apply(input))))
            .build();
  }

  /** Takes a port and a JDBC URL. */
  public static void main(String[] args) throws Exception {
    Logger.getLogger("").setLevel(Level.WARNING);
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(args[1]);
    Configuration unit = new Configuration();
    unit.getProperties().put("jakarta.persistence.nonJtaDataSource", pool);
    unit.setProperty("hibernate.query.in_clause_parameter_padding", "true");
    Stream.<Class<?>>of(Album.class, Artist.class, Genre.class, Track.class)
        .forEach(unit::addAnnotatedClass);
    Server server =
        new Server(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0])));
    server.setHandler(new JpaQueryServer(unit.buildSessionFactory()));
    server.start();
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    String query = JSON.readTree(Content.Source.asString(request)).path("query").asText();
    ExecutionResult result;
    try (EntityManager entityManager = sessions.createEntityManager()) {
      CURRENT.set(entityManager);
      // The driver streams only in a transaction, which would just slow a read of one row.
      boolean streams = query.contains("page:");
      if (streams) {
        entityManager.getTransaction().begin();
      }
      result = graphQL.execute(context.newExecutionInput().query(query));
      if (streams) {
        entityManager.getTransaction().commit();
      }
    } finally {
      CURRENT.remove();
    }
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    byte[] body = JSON.writeValueAsBytes(result.toSpecification());
    response.write(true, ByteBuffer.wrap(body), callback);
    return true;
  }

  /** The library keeps one entity manager, and expects it to stand for each request's own. */
  private static EntityManager sharedEntityManager() {
    return (EntityManager)
        Proxy.newProxyInstance(
            JpaQueryServer.class.getClassLoader(),
            new Class<?>[] {EntityManager.class},
            (proxy, method, arguments) -> method.invoke(CURRENT.get(), arguments));
  }
}
