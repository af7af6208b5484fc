package io.github.tayberry.maven.internal.isolated;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.UUID;
import org.hibernate.boot.MetadataSources;
import org.hibernate.boot.registry.StandardServiceRegistry;
import org.hibernate.boot.registry.StandardServiceRegistryBuilder;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.hibernate.tool.schema.spi.SchemaManagementException;

/** Hibernate over the embedded database or the user's. */
final class OpenDatabase implements AutoCloseable {
  // Columns often have these names, which other databases allow.
  private static final String H2_OPTIONS =
      ";DB_CLOSE_ON_EXIT=FALSE;NON_KEYWORDS=KEY,VALUE,USER,YEAR,MONTH,DAY,HOUR,MINUTE,SECOND";

  /** Also keeps the embedded database alive. */
  private final Connection connection;

  private final EntityManagerFactory factory;

  private OpenDatabase(Connection connection, EntityManagerFactory factory) {
    this.connection = connection;
    this.factory = factory;
  }

  static OpenDatabase open(Launch launch, StatementInspector inspector) throws SQLException {
    Launch.External target =
        launch.database() instanceof Launch.External external
            ? external
            : new Launch.External("jdbc:h2:mem:" + UUID.randomUUID() + H2_OPTIONS, "sa", "");
    Properties login = new Properties();
    Optional.ofNullable(target.user()).ifPresent(user -> login.put("user", user));
    Optional.ofNullable(target.password()).ifPresent(password -> login.put("password", password));
    Driver driver = driverFor(target.url());

    Map<String, Object> settings =
        HibernateSettings.of(launch.mappings().properties(), launch.database());
    settings.put("hibernate.session_factory.statement_inspector", inspector);
    settings.put("jakarta.persistence.jdbc.driver", driver.getClass().getName());
    settings.put("jakarta.persistence.jdbc.url", target.url());
    login.forEach((name, value) -> settings.put("jakarta.persistence.jdbc." + name, value));

    Connection connection = connect(driver, target.url(), login);
    try {
      return new OpenDatabase(connection, buildFactory(launch, settings));
    } catch (RuntimeException failure) {
      connection.close();
      throw failure;
    }
  }

  EntityManagerFactory factory() {
    return factory;
  }

  /** Runs statements that end in semicolons or, as Hibernate also allows, one on each line. */
  void run(Launch.Script script) {
    boolean hasSemicolons = script.text().lines().anyMatch(line -> line.matches(".*;\\s*(--.*)?"));
    try (Statement statement = connection.createStatement()) {
      statement.execute(hasSemicolons ? script.text() : script.text().replace("\n", "\n;"));
    } catch (SQLException failure) {
      throw GoalFailure.of("Cannot run " + script.name(), failure);
    }
  }

  @Override
  public void close() {
    try (connection) {
      factory.close();
    } catch (SQLException failure) {
      throw GoalFailure.of("Cannot close the database", failure);
    }
  }

  /**
   * {@code DriverManager} looks for drivers once in a JVM, which may have been for another build.
   */
  private static Driver driverFor(String url) throws SQLException {
    for (Driver driver : ServiceLoader.load(Driver.class)) {
      if (driver.acceptsURL(url)) {
        return driver;
      }
    }
    throw new GoalFailure(
        "No JDBC driver takes `jdbcUrl`. It should look like jdbc:postgresql://localhost/shop, and"
            + " the driver of a database other than H2, PostgreSQL or MariaDB has to be a"
            + " dependency of the project.");
  }

  private static Connection connect(Driver driver, String url, Properties login) {
    try {
      return driver.connect(url, login);
    } catch (SQLException failure) {
      throw GoalFailure.of("Cannot connect with `jdbcUrl`, `jdbcUser` and `jdbcPassword`", failure);
    }
  }

  private static EntityManagerFactory buildFactory(Launch launch, Map<String, Object> settings) {
    // The builder starts with hibernate.properties and the system's, which may ask for a drop.
    // Hibernate 6.6 has no clearSettings().
    StandardServiceRegistryBuilder builder = new StandardServiceRegistryBuilder();
    builder.getSettings().clear();
    StandardServiceRegistry registry = builder.applySettings(settings).build();
    try {
      MetadataSources sources = new MetadataSources(registry);
      for (String name : launch.mappings().classes()) {
        if (name.endsWith(".package-info")) {
          sources.addPackage(name.substring(0, name.lastIndexOf('.')));
        } else {
          sources.addAnnotatedClass(
              Class.forName(name, false, OpenDatabase.class.getClassLoader()));
        }
      }
      return sources.buildMetadata().buildSessionFactory();
    } catch (SchemaManagementException failure) {
      StandardServiceRegistryBuilder.destroy(registry);
      throw GoalFailure.of(
          "H2 cannot create the tables, so set `jdbcUrl` to a database that has them", failure);
    } catch (ClassNotFoundException | RuntimeException failure) {
      StandardServiceRegistryBuilder.destroy(registry);
      throw GoalFailure.of("Hibernate cannot start", failure);
    }
  }
}
