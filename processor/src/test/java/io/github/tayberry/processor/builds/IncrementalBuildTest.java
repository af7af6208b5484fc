package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles one changed file against the classes of the last build, as an IDE does. */
class IncrementalBuildTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shop.Fruit     | @Nullable Integer weight; | Integer weight; LocalDate picked;
          shop.Fruit     | String gap                | String pause
          shop.Named     | What it is called         | Its name
          shop.Grade     | AVERAGE                   | AVERAGE, /** Too soft. */ OVERRIPE
          shop.Size      | upwards                   | from the table
          shop.ColorType | "name",                   | "id", "name",
          shop.Basket    | String owner              | String buyer
          shop.Shop      | javadoc = true            | javadoc = true, maxLimit = 7
          """)
  void oneChangedFileGivesTheBytesOfACleanBuild(String changed, String from, String to) {
    Project project = new Project(folder.resolve("partial"), Market.SOURCES).build();
    String before = project.schemaOf("shop.Shop");

    String messages = project.edit(changed, from, to).javac(List.of(project.source(changed)));

    Project clean = new Project(folder.resolve("clean"), Market.SOURCES).edit(changed, from, to);
    assertThat(messages).isEmpty();
    assertThat(project.schemaOf("shop.Shop")).isNotEqualTo(before);
    assertThat(project.generated()).containsExactlyEntriesOf(clean.build().generated());
  }

  @Test
  void whatOnlySourcesShowSurvivesAPartialBuild() {
    Project project = new Project(folder, Market.SOURCES).build();

    assertThat(project.javac(List.of(project.source("shop.ColorType")))).isEmpty();

    assertThat(project.schemaOf("shop.Shop"))
        .contains("\"Its weight in grams.\"\n  weight: Int\n", "\"how often\"\n    times: Int!")
        .contains("name: String!", "notes: [String]!", "@deprecated(reason: \"Nobody buys it.\")");
  }

  @Test
  void aNewFileJoinsAnApiThatListsItsPackage() {
    Project project = new Project(folder, Market.SOURCES).build();
    new Project(
        folder,
        "=== shop.Farm\n@Entity @GraphQLType(allFields = true) class Farm { @Id Long id; }");

    assertThat(project.javac(List.of(project.source("shop.Farm")))).isEmpty();

    assertThat(project.schemaOf("shop.Shop")).contains("farm(id: ID!): Farm");
  }

  @Test
  void aClassThatWasSavedBeforeTheApiListedItKeepsWhatOnlyItsSourceShows() {
    Project project =
        new Project(
                folder,
                """
            === shop.Fig
            @Entity @GraphQLType(allFields = true) public class Fig { @Id Long id; }
            === shop.Finder
            public class Finder {
              /** Says it again. */
              @GraphQLQuery static String echo(List<@org.jspecify.annotations.Nullable String> words) { return ""; }
            }
            === shop.Shop
            @GraphQLApi(types = {Fig.class}, javadoc = true) public class Shop {}
            """)
            .build();

    project.edit("shop.Shop", "Fig.class", "Fig.class, Finder.class");

    assertThat(project.javac(List.of(project.source("shop.Shop")))).isEmpty();
    assertThat(project.schemaOf("shop.Shop"))
        .contains("\"Says it again.\"\n  echo(words: [String]!): String!");
  }

  @Test
  void theRecordHoldsNoCommentUnlessAnApiReadsJavadoc() throws IOException {
    Project project =
        new Project(folder, Market.SOURCES)
            .edit("shop.Shop", "javadoc = true", "javadoc = false")
            .build();

    assertThat(Files.readString(project.classes().resolve("META-INF/tayberry/build.properties")))
        .contains("shop.Fruit")
        .doesNotContain("in grams");
  }

  @Test
  void aMistakeInOneFileIsReportedAndCanBeUndone() {
    Project project = new Project(folder, Market.SOURCES).build();
    List<Path> changed = List.of(project.source("shop.Color"));

    assertThat(project.edit("shop.Color", "> fruits;", "> crops;").javac(changed))
        .contains("[UnknownField] Color has no attribute \"fruits\"");
    assertThat(project.edit("shop.Color", "> crops;", "> fruits;").javac(changed)).isEmpty();
  }

  @Test
  void aLostRecordIsAWarningOnTheRoot() throws IOException {
    Project project = new Project(folder, Market.SOURCES).build();
    Files.delete(project.classes().resolve("META-INF/tayberry/build.properties"));

    assertThat(project.javac(List.of(project.source("shop.Shop")), "-g"))
        .containsPattern(
            "Shop.java:3: warning: \\[PartialBuild] shop.Fruit .* Rebuild the whole project");
  }
}
