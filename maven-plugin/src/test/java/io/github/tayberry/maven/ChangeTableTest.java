package io.github.tayberry.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The CI step {@code schema-changes} holds graphql-js to the same table. */
class ChangeTableTest {
  static Stream<Named<Map<?, ?>>> table() throws IOException {
    List<?> rows =
        (List<?>) Json.parse(Files.readString(Path.of("src/test/resources/schema-changes.json")));
    return rows.stream()
        .map(row -> (Map<?, ?>) row)
        .map(row -> Named.of((String) row.get("name"), row));
  }

  @ParameterizedTest
  @MethodSource("table")
  void checkGradesEachChangeAndFailsOnlyOnABreak(Map<?, ?> row, @TempDir Path folder)
      throws IOException {
    SampleProject project = new SampleProject(folder);
    project.write("schema.graphqls", (String) row.get("before"));
    project.compile("shop.Shop", (String) row.get("after"));
    List<String> failure = List.of();
    try {
      project.run(new CheckMojo());
    } catch (MojoFailureException broken) {
      failure = broken.getMessage().lines().toList();
    }

    assertThat(failure.isEmpty()).isEqualTo(!row.containsKey("breaking"));
    assertThat(coordinates(failure, "Breaking: ")).isEqualTo(expected(row, "breaking"));
    assertThat(coordinates(project.warnings, "Dangerous: "))
        .isEqualTo(expected(row, "dangerous", "dangerousBeyondGraphqlJs"));
    assertThat(coordinates(project.info, "Safe: ")).isEqualTo(expected(row, "safe"));
  }

  private static List<String> coordinates(List<String> lines, String label) {
    return lines.stream()
        .filter(line -> line.startsWith(label))
        .map(line -> line.split(" ", -1)[1])
        .sorted()
        .toList();
  }

  private static List<String> expected(Map<?, ?> row, String... columns) {
    return Stream.of(columns)
        .filter(row::containsKey)
        .flatMap(column -> ((List<?>) row.get(column)).stream().map(String.class::cast))
        .sorted()
        .toList();
  }
}
