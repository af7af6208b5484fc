package io.github.tayberry.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import org.hibernate.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Guards against a Maven profile that seems to test one Hibernate while it runs another. */
class VersionsTest {
  @Test
  @EnabledIfSystemProperty(named = "tayberry.hibernate", matches = ".+")
  void theChosenHibernateRunsWithItsOwnPersistenceApi() {
    String chosen = System.getProperty("tayberry.hibernate");

    assertThat(Version.getVersionString()).isEqualTo(chosen);
    assertThat(EntityManager.class.getPackage().getImplementationVersion())
        .startsWith(chosen.startsWith("6.") ? "3.1." : "3.2.");
  }
}
