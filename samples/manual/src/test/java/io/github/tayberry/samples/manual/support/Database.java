package io.github.tayberry.samples.manual.support;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.util.List;
import java.util.UUID;
import org.hibernate.cfg.SchemaToolingSettings;

/** Opens the embedded databases that the examples run on. */
public final class Database {
  private Database() {}

  /** New tables for the entities, filled from the resource {@code <script>.sql}. */
  public static EntityManagerFactory open(String script, Class<?>... entities) {
    return configure(entities)
        .property(SchemaToolingSettings.JAKARTA_HBM2DDL_LOAD_SCRIPT_SOURCE, script + ".sql")
        .createEntityManagerFactory();
  }

  /** New tables with no rows. */
  public static EntityManagerFactory empty(Class<?>... entities) {
    return configure(entities).createEntityManagerFactory();
  }

  private static PersistenceConfiguration configure(Class<?>... entities) {
    PersistenceConfiguration configuration =
        new PersistenceConfiguration("manual")
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:" + UUID.randomUUID())
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .property(SchemaToolingSettings.HBM2DDL_HALT_ON_ERROR, true)
            .validationMode(jakarta.persistence.ValidationMode.NONE);
    List.of(entities).forEach(configuration::managedClass);
    return configuration;
  }
}
