package io.github.tayberry.processor.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.Api;
import io.github.tayberry.ApiBuilder;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.walker.Outcome;
import io.github.tayberry.walker.Walker;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;

/** The API of a built {@link Project}, on an empty H2 database. */
public final class Running implements AutoCloseable {
  private final URLClassLoader loader;
  private final EntityManagerFactory factory;
  private final Api api;

  /** Starts the generated class {@code apiClass} with the named entities. */
  public Running(Project project, String apiClass, String... entities) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path entry : project.classPath()) {
      urls.add(entry.toUri().toURL());
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), Entity.class.getClassLoader());
    Configuration configuration =
        new Configuration(new BootstrapServiceRegistryBuilder().applyClassLoader(loader).build())
            .setProperty("jakarta.persistence.jdbc.url", "jdbc:h2:mem:" + UUID.randomUUID())
            .setProperty("jakarta.persistence.validation.mode", "none")
            .setProperty("hibernate.globally_quoted_identifiers", "true")
            .setProperty("hibernate.hbm2ddl.auto", "create-only");
    for (String entity : entities) {
      configuration.addAnnotatedClass(loader.loadClass(entity));
    }
    factory = configuration.buildSessionFactory();
    Object builder =
        loader
            .loadClass(apiClass)
            .getMethod("builder", EntityManagerFactory.class)
            .invoke(null, factory);
    api = ((ApiBuilder) builder).build();
  }

  /** Runs an HQL statement, such as an insert. */
  public Running after(String hql) {
    factory.runInTransaction(entityManager -> entityManager.createQuery(hql).executeUpdate());
    return this;
  }

  /** The JSON answer, with single quotes, which read better in a Java string. */
  public String answer(String query) {
    return new String(api.execute(GraphQLRequest.of(query)).toJson(), UTF_8).replace('"', '\'');
  }

  public Outcome walk() {
    return Walker.walk(api, factory);
  }

  @Override
  public void close() throws IOException {
    factory.close();
    loader.close();
  }
}
