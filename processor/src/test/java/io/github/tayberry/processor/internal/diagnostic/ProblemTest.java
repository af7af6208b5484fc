package io.github.tayberry.processor.internal.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.processor.internal.mirror.Version;
import io.github.tayberry.processor.support.Mistakes;
import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.WrappedProcessor;
import io.github.tayberry.spi.ApiDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Filer;
import javax.lang.model.util.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The problems that no declaration causes alone, and the check that none lacks a test. */
class ProblemTest {
  @Test
  void everyProblemIsExpectedBySomeTest() throws IOException {
    StringBuilder tests = new StringBuilder();
    for (Path file : Project.filesIn(Path.of("src/test/java"))) {
      tests.append(Files.readString(file).toUpperCase(Locale.ROOT));
    }

    assertThat(Problem.values())
        .filteredOn(problem -> tests.indexOf("[" + problem.name().replace("_", "") + "] ") < 0)
        .isEmpty();
  }

  @Test
  void aCrashIsAnErrorOnTheElementBeingRead() {
    Mistakes.check(
        """
        @GraphQLApi(types = {}) class Shop {
          @GraphQLQuery static int one() { return 1; }
          ^ [InternalError] Please report it ... IllegalStateException: broken compiler
        }
        """,
        WrappedProcessor.failing(
            Types.class, "asMemberOf", new IllegalStateException("broken compiler")));
  }

  @Test
  void aSourceThatCannotBeWrittenIsNamed() {
    Mistakes.check(
        """
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        ^ [CannotWrite] shop.FruitPaths ... disk full. Delete the generated sources
        """,
        WrappedProcessor.failing(Filer.class, "createSourceFile", new IOException("disk full")));
  }

  @Test
  void aSchemaThatCannotBeWrittenIsNamed() {
    Mistakes.check(
        """
        @GraphQLApi(types = {}) class Shop { @GraphQLQuery static int one() { return 1; } }
        ^ [CannotWrite] schema.graphqls ... disk full
        """,
        WrappedProcessor.failing(Filer.class, "createResource", new IOException("disk full")));
  }

  @Test
  void aLibraryWithoutParameterNamesIsReportedOnTheRoot(@TempDir Path folder) {
    Project library =
        new Project(
            folder.resolve("library"),
            """
            === lib.Queries
            public class Queries { @GraphQLQuery public static int twice(int number) { return 2; } }
            === lib.Offer
            @GraphQLInput public class Offer { public Offer(int price) {} }
            """);
    Project shop =
        new Project(
                folder.resolve("shop"),
                """
                === shop.Shop
                @GraphQLApi(types = {lib.Queries.class, lib.Offer.class}) class Shop {}
                """)
            .using(library.processedBy().build().jar());

    assertThat(shop.javac(shop.sources()))
        .containsPattern(
            "Shop.java:1: error: \\[UnknownParameterName] .*Queries.twice.* -parameters")
        .containsPattern(
            "Shop.java:1: error: \\[InvalidInput] .*no parameter names. Convert by hand")
        .contains("2 errors");
  }

  @Test
  void aRuntimeOfAnotherVersionIsNamedWhenCompiling(@TempDir Path folder) {
    Project shop =
        new Project(
            folder,
            """
            === io.github.tayberry.spi.ApiDefinition
            public class ApiDefinition { public static final String VERSION = "9.9.9"; }
            === shop.Shop
            @GraphQLApi class Shop { @GraphQLQuery static int one() { return 1; } }
            """);

    assertThat(shop.javac(shop.sources()))
        .contains("[VersionMismatch] ", "tayberry-runtime is 9.9.9", "1 error");
  }

  @Test
  void codeFromAProcessorOfAnotherVersionIsNamedWhenItRuns() {
    assertThatThrownBy(() -> new ApiDefinition("9.9.9", name -> null))
        .hasMessageContaining("tayberry-processor 9.9.9");
  }

  @Test
  void bothKnowTheVersionThatIsBuilt() {
    assertThat(List.of(Version.CURRENT, ApiDefinition.VERSION))
        .containsOnly(System.getProperty("tayberry.version").replace("-SNAPSHOT", ""));
  }
}
