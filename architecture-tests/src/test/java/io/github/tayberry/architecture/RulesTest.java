package io.github.tayberry.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import io.github.tayberry.architecture.offenders.Offenders;
import io.github.tayberry.architecture.offenders.internal.Hidden;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows that each rule can fail. */
class RulesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.lang.reflect.Array.getLength",
        "java.lang.invoke.MethodHandles.lookup",
        "java.lang.Class.forName",
        "java.lang.Class.getDeclaredFields",
        "java.lang.Class.getMethods",
        "java.lang.ClassLoader.loadClass",
        "java.util.ServiceLoader.load",
        "jakarta.persistence.EntityManager.getMetamodel",
        "jakarta.persistence.metamodel.Metamodel.getEntities",
        "com.fasterxml.jackson.databind.ObjectMapper",
        "graphql.schema.PropertyDataFetcher.fetching"
      })
  void findsReflection(String use) {
    assertThat(violations(Rules.NO_REFLECTION, Offenders.Reflective.class)).contains(use);
  }

  @Test
  void findsAProviderAndAServer() {
    assertThat(violations(Rules.NO_PROVIDER_SERVER_OR_FRAMEWORK, Offenders.Hosted.class))
        .contains("org.hibernate.Session", "org.eclipse.jetty.server.Server");
  }

  @Test
  void findsACycleBetweenAPackageAndItsChild() {
    assertThat(violations(Rules.NO_PACKAGE_CYCLES, Offenders.Prying.class, Hidden.class))
        .contains("Cycle detected");
  }

  @Test
  void findsAUseOfInternals() {
    assertThat(violations(Rules.NO_INTERNALS, Offenders.Prying.class))
        .contains(Hidden.class.getName());
  }

  private static String violations(ArchRule rule, Class<?>... classes) {
    return String.join(
        "\n",
        rule.evaluate(new ClassFileImporter().importClasses(classes))
            .getFailureReport()
            .getDetails());
  }
}
