package io.github.tayberry.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaAndCheckTest {
  private static final String SDL =
      """
      type Query {
        "Crème brûlée 🍮"
        name(short: Boolean): String
        size: String
      }
      """;

  private SampleProject project;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    project = new SampleProject(folder);
    project.compile("shop.Shop", SDL);
  }

  @Test
  void schemaWritesUtf8AndLeavesACheckoutWithOtherLineEndsAlone() throws Exception {
    Path file = project.write("schema.graphqls", SDL.getBytes(UTF_16));
    project.run(new SchemaMojo());
    assertThat(file).hasBinaryContent(SDL.getBytes(UTF_8));

    project.write("schema.graphqls", SDL.replace("\n", "\r\n"));
    project.run(new SchemaMojo());
    assertThat(Files.readString(file)).contains("\r\n");
  }

  @Test
  void howTheFileWasSavedIsNoChange() throws Exception {
    for (byte[] saved : SampleProject.savedForms(SDL)) {
      Path file = project.write("schema.graphqls", saved);
      project.run(new CheckMojo());
      assertThat(project.info).containsExactly("No changes since " + file);
    }
  }

  @Test
  void aBreakIsAcceptedByItsOwnCoordinateOrByExportingAgain() throws Exception {
    project.run(new SchemaMojo());
    project.compile("shop.Shop", "type Query { name: String }");
    CheckMojo check = new CheckMojo();
    check.accept = List.of("Query.size", "Query.name");
    assertThatThrownBy(() -> project.run(check))
        .hasMessageContaining("Breaking: Query.name(short:) was removed.")
        .hasMessageNotContaining("Query.size");
    assertThat(project.warnings)
        .containsExactly(
            "Accepted: Query.size was removed.",
            "`accept` lists Query.name, which has no breaking change.");

    check.accept = List.of("Query.size", " Query.name(short:)");
    project.run(check);

    project.run(new SchemaMojo());
    project.run(new CheckMojo());
    assertThat(project.info).singleElement().asString().startsWith("No changes");
  }

  @Test
  void aFileThatIsMissingOrUnreadableNeverPasses() throws IOException {
    assertThatThrownBy(() -> project.run(new CheckMojo()))
        .hasMessageContaining("Run `mvn compile tayberry:schema`");
    project.write("schema.graphqls", "");
    assertThatThrownBy(() -> project.run(new CheckMojo())).hasMessageContaining("defines no types");
    project.write("schema.graphqls", "type Query {\n  a: Int\n=======\n}\n");
    assertThatThrownBy(() -> project.run(new CheckMojo()))
        .hasMessageContaining("schema.graphqls:3:");
    project.write("schema.graphqls", SDL.getBytes(ISO_8859_1));
    assertThatThrownBy(() -> project.run(new CheckMojo()))
        .hasMessageEndingWith(
            "schema.graphqls:2: This line is not valid UTF-8. Save the file as UTF-8.");
  }

  @Test
  void aMissingCompileOrProcessorSaysWhatToDo(@TempDir Path folder) throws IOException {
    SampleProject bare = new SampleProject(folder);
    assertThatThrownBy(() -> bare.run(new SchemaMojo()))
        .hasMessage("The project is not compiled. Run `mvn compile tayberry:schema`.");
    bare.write("target/classes/Shop.class", "");
    assertThatThrownBy(() -> bare.run(new SchemaMojo()))
        .hasMessageContaining("annotationProcessorPaths");
  }

  @Test
  void sourcesNewerThanTheClassesGetAWarning() throws Exception {
    Files.setLastModifiedTime(
        project.folder.resolve("target/classes/shop/ShopApi.class"), FileTime.fromMillis(10_000));
    project.write("src/main/java/shop/Shop.java", "");
    project.run(new SchemaMojo());
    assertThat(project.warnings)
        .singleElement()
        .asString()
        .contains("`mvn compile tayberry:schema`");
  }

  @Test
  void oneOfSeveralApisIsChosenByNameAndGetsItsOwnFile() throws Exception {
    project.compile("shop.Admin", "type Query { secret: String }");
    SchemaMojo schema = new SchemaMojo();
    assertThatThrownBy(() -> project.run(schema))
        .hasMessageContainingAll("-Dtayberry.api", "shop.Admin, shop.Shop");
    schema.api = "min";
    assertThatThrownBy(() -> project.run(schema)).hasMessageContaining("no API named min");
    schema.api = "Admin";
    project.run(schema);
    assertThat(project.folder.resolve("schema-shop.Admin.graphqls")).content().contains("secret");
  }

  @Test
  void theResourcesOfARenamedRootAreNoSecondApi() throws Exception {
    project.compile("shop.Old", "type Query { old: String }");
    Files.delete(project.folder.resolve("target/classes/shop/OldApi.class"));
    project.run(new SchemaMojo());
    assertThat(project.folder.resolve("schema.graphqls")).hasBinaryContent(SDL.getBytes(UTF_8));
  }
}
