package io.github.tayberry.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import io.github.tayberry.architecture.offenders.Offenders;
import io.github.tayberry.architecture.offenders.internal.Hidden;
import io.github.tayberry.architecture.offenders.internal.Mishap;
import io.github.tayberry.architecture.offenders.spi.Hook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void findsAnImportThatPointsUp() {
    ArchRule rule =
        Rules.importsPointDown(
            "io.github.tayberry.architecture", "offenders.internal", "offenders");

    assertThat(violations(rule, Offenders.Prying.class)).contains(Hidden.class.getName());
  }

  @Test
  void findsAnImportAcrossABoundaryInEitherDirection() {
    ArchRule rule = Rules.standsApart(new String[] {Hidden.class.getPackageName()});

    assertThat(violations(rule, Offenders.Prying.class, Hidden.class).lines())
        .anyMatch(line -> line.indexOf("Prying") < line.indexOf("Hidden"))
        .anyMatch(line -> line.indexOf("Hidden") < line.indexOf("Prying"));
  }

  @Test
  void findsAnInternalOfGraphQLJava() {
    assertThat(violations(Rules.NO_GRAPHQL_JAVA_INTERNALS, Offenders.Intimate.class))
        .contains("ValuesResolver");
  }

  @Test
  void findsAUseOfTheRuntime() {
    assertThat(violations(Rules.NO_RUNTIME, Offenders.Prying.class))
        .contains(Hidden.class.getName());
  }

  @Test
  void findsAUseOfInternals() {
    assertThat(violations(Rules.NO_INTERNALS, Offenders.Prying.class))
        .contains(Hidden.class.getName());
  }

  @Test
  void findsAUseOfWhatIsForGeneratedCode() {
    assertThat(violations(Rules.NO_INTERNALS, Offenders.Meddling.class))
        .contains(Hook.class.getName());
  }

  @Test
  void findsInternalTypesInEveryPartOfASignature() {
    String hidden = " shows " + Hidden.class.getName();
    String hook = " shows " + Hook.class.getName();
    String mishap = " shows " + Mishap.class.getName();

    assertThat(
            violations(Rules.NO_INTERNALS_IN_SIGNATURES, Offenders.Leaking.class)
                .replace(Offenders.Leaking.class.getName(), "Leaking")
                .lines())
        .containsExactlyInAnyOrder(
            "Leaking" + hidden,
            "Leaking" + hook,
            "Leaking.field" + hidden,
            "Leaking.result()" + hidden,
            "Leaking.parameter(" + Hidden.class.getName() + ")" + hidden,
            "Leaking.thrown()" + mishap,
            "Leaking.forUsers()" + hook);
  }

  @Test
  void findsMissingJavadoc(@TempDir Path folder) throws IOException {
    Path info = Files.writeString(folder.resolve("package-info.java"), "package shop;");
    Path fruit =
        Files.writeString(
            folder.resolve("Fruit.java"),
            """
                package shop;

                public class Fruit {
                  public int field;
                  public Fruit() {}
                  protected void method() {}
                  /** */ public void blank() {}
                  /** @return 1 */ public int tagOnly() { return 1; }
                  /** Documented. */ public void documented() {}
                  @Override public String toString() { return ""; }
                  void unseen() {}
                  static class Unseen { public void method() {} }
                  /** Documented. */ public interface Peel { void method(); private void unseen() {} }
                  /** Documented. */ public @interface Label { String member(); }
                  /** Documented. */ public enum Size { /** Documented. */ BIG, SMALL }
                  /**
                   * Documented.
                   * @param grams documented
                   */
                  public record Weight(int grams, int gram) {}
                }
                """);

    assertThat(Javadocs.missingIn(List.of(info, fruit)))
        .containsExactly(
            "shop",
            "Fruit",
            "Fruit.field",
            "Fruit.<init>",
            "Fruit.method",
            "Fruit.blank",
            "Fruit.tagOnly",
            "Fruit.Peel.method",
            "Fruit.Label.member",
            "Fruit.Size.SMALL",
            "Fruit.Weight.gram");
  }

  private static String violations(ArchRule rule, Class<?>... classes) {
    return String.join(
        "\n",
        rule.evaluate(new ClassFileImporter().importClasses(classes))
            .getFailureReport()
            .getDetails());
  }
}
