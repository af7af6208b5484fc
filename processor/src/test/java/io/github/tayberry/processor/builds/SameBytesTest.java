package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Project;
import io.github.tayberry.processor.support.Running;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is generated depends on the model alone. */
class SameBytesTest {
  private static Map<String, String> expected;

  @TempDir Path folder;

  @BeforeAll
  static void build(@TempDir Path reference) {
    expected = new Project(reference, Market.SOURCES).build().generated();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theOrderOfFilesChangesNothing(int seed) {
    Project project = new Project(folder, Market.SOURCES);
    List<Path> files = new ArrayList<>(project.sources());
    Collections.shuffle(files, new Random(seed));

    assertThat(project.javac(files)).isEmpty();

    assertThat(project.generated()).containsExactlyEntriesOf(expected);
  }

  @Test
  void theOrderOfMethodsChangesNothing() {
    String text = "@GraphQLField(name = \"zoomText\") static String zoom(String by) { return by; }";
    Project project =
        new Project(folder, Market.SOURCES)
            .edit("shop.Fruit", text, "")
            .edit("shop.Fruit", "@FilterHook", text + " @FilterHook")
            .edit("shop.Basket", "public void setCount(int count) {}", "")
            .edit(
                "shop.Basket",
                "(String count) {}",
                "(String count) {} public void setCount(int count) {}");

    assertThat(project.build().generated()).containsExactlyEntriesOf(expected);
  }

  @Test
  void theEclipseCompilerGeneratesTheSameAndItRuns() throws Exception {
    Project project = new Project(folder, Market.SOURCES);

    assertThat(project.ecj(project.sources())).isEmpty();

    assertThat(project.generated()).containsExactlyEntriesOf(expected);
    try (Running api = new Running(project, "shop.ShopApi", Market.ENTITIES)) {
      assertThat(
              api.after("insert into Fruit (id, name, weight) values (1, 'fig', 40)")
                  .answer(
                      "{ fruits(filters: {heavy: 9}) { chant(times: 2) } offers { ... on Gift { what } } }"))
          .isEqualTo("{'data':{'fruits':[{'chant':'figfig'}],'offers':[{'what':'fig'}]}}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop.Fruit", "shop.Grade", "shop.ColorType"})
  void theEclipseCompilerRecompilesOneFile(String changed) {
    Project project = new Project(folder, Market.SOURCES);
    assertThat(project.ecj(project.sources())).isEmpty();
    assertThat(
            project
                .classes()
                .resolve("META-INF/tayberry/shop.Shop/schema.graphqls")
                .toFile()
                .delete())
        .isTrue();

    assertThat(project.ecj(List.of(project.source(changed)))).isEmpty();

    assertThat(project.generated()).containsExactlyEntriesOf(expected);
  }

  @Test
  void theEclipseCompilerCannotReplaceAGeneratedClassAndThatIsAnError() {
    Project project = new Project(folder, Market.SOURCES);
    assertThat(project.ecj(project.sources())).isEmpty();

    project.edit("shop.Fruit", "Grade grade;", "Grade rank;");

    assertThat(project.ecj(List.of(project.source("shop.Fruit"))))
        .containsPattern("\\[CannotWrite] shop.FruitPaths .* Delete the generated sources");
  }

  @Test
  void theEclipseCompilerReportsAMistakeOnItsLine() {
    Project project =
        new Project(folder, Market.SOURCES).edit("shop.ColorType", "\"name\"", "\"nane\"");

    assertThat(project.ecj(project.sources()))
        .containsPattern(
            "(?s)ColorType.java \\(at line 3\\).*\\[UnknownField] .* Did you mean \"name\"");
  }
}
