package io.github.tayberry.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.maven.fixture.Orchard;
import io.github.tayberry.maven.internal.project.ProjectLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappingsTest {
  private static final String PREFIX = Orchard.class.getName() + "$";

  @TempDir Path folder;

  @Test
  void allOfTheProjectsOwnEntitiesAreMapped() throws IOException {
    assertThat(mapped(null, FixtureProject.CLASSES))
        .containsExactly("ChilledCrate", "Color", "Crate", "Fruit", "Ledger", "Notes");
  }

  @Test
  void aDependencyGivesWhatTheApiReachesWithItsSubclassesAndConverters() throws IOException {
    SampleProject project = new SampleProject(folder.resolve("classes"));
    Path jar = folder.resolve("model.jar");
    String fixture = Orchard.class.getPackageName().replace('.', '/');
    try (ZipOutputStream model = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(FixtureProject.CLASSES.resolve(fixture))) {
      for (Path file : files.toList()) {
        String name = fixture + "/" + file.getFileName();
        if (name.matches(".*/Orchard(\\$.*)?\\.class")) {
          model.putNextEntry(new ZipEntry(name));
          Files.copy(file, model);
        } else {
          project.write(name, Files.readAllBytes(file));
        }
      }
    }
    assertThat(mapped(null, project.folder, jar))
        .containsExactly("ChilledCrate", "Color", "Crate", "Fruit", "Notes");
  }

  @Test
  void oneOfSeveralPersistenceUnitsIsChosenByName() throws IOException {
    new SampleProject(folder)
        .write(
            "META-INF/persistence.xml",
            """
            <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
              <persistence-unit name="books"><class> %sLedger </class></persistence-unit>
              <persistence-unit name="typo"><class>shop.Lost</class></persistence-unit>
            </persistence>
            """
                .formatted(PREFIX));
    Path[] classPath = {folder, FixtureProject.CLASSES};
    assertThatThrownBy(() -> mapped(null, classPath))
        .hasMessageContainingAll("-Dtayberry.persistenceUnit", "[books, typo]");
    assertThatThrownBy(() -> mapped("typo", classPath))
        .hasMessageContaining("shop.Lost, which does not exist");
    assertThat(mapped("books", classPath))
        .containsExactly("ChilledCrate", "Color", "Crate", "Fruit", "Ledger", "Notes");
  }

  private static List<String> mapped(String unit, Path... classPath) throws IOException {
    try (ProjectLoader loader = new ProjectLoader(List.of(classPath))) {
      return loader.mappings(FixtureProject.API, unit, Map.of()).classes().stream()
          .map(name -> name.replace(PREFIX, ""))
          .toList();
    }
  }
}
