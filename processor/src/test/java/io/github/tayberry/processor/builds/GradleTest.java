package io.github.tayberry.processor.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradle.simulated.UnderGradle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the rules of Gradle's incremental builds with javac. Gradle itself does not run. */
class GradleTest {
  @Test
  void theProcessorIsRegisteredAsAggregating() throws IOException {
    try (InputStream registration =
        getClass().getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
      assertThat(new String(registration.readAllBytes(), UTF_8).strip())
          .isEqualTo(Project.TAYBERRY + ",aggregating");
    }
  }

  @Test
  void classesReprocessedFromClassFilesGiveTheBytesOfACleanBuild(@TempDir Path folder)
      throws IOException {
    String sources =
        Market.SOURCES
            + "=== shop.Task\nclass Task implements Runnable { @Override public void run() {} }";
    Project project =
        new Project(folder.resolve("partial"), sources)
            .processedBy(UnderGradle.class.getName())
            .build();
    for (Path generated : UnderGradle.GENERATED) {
      Files.delete(generated);
    }
    for (Path file : Project.filesIn(project.classes())) {
      if (file.toString()
          .matches(".*(Grade|Api|(Paths|Filter|Order|Plan|Resolvers|Reader).*)\\.class")) {
        Files.delete(file);
      }
    }

    String messages =
        project
            .edit("shop.Grade", "AVERAGE", "AVERAGE, SOFT")
            .javac(
                List.of(project.source("shop.Grade")),
                "shop.Shop",
                "shop.Fruit",
                "shop.ColorType",
                "shop.Offer",
                "shop.Basket",
                "shop.Audit");

    Project clean =
        new Project(folder.resolve("clean"), sources)
            .edit("shop.Grade", "AVERAGE", "AVERAGE, SOFT")
            .build();
    assertThat(messages).isEmpty();
    assertThat(project.generated()).containsExactlyEntriesOf(clean.generated());
    assertThat(UnderGradle.FULL_REBUILD_CAUSES).isEmpty();
  }
}
