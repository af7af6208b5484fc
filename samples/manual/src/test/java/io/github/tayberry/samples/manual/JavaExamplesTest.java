package io.github.tayberry.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.samples.manual.support.JavaText;
import io.github.tayberry.samples.manual.support.Page;
import io.github.tayberry.samples.manual.support.Page.Block;
import io.github.tayberry.samples.manual.support.PublicSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java in the manual and in Javadoc comes from the samples, which this build compiles. */
class JavaExamplesTest {
  private static final List<JavaText> SOURCES = new ArrayList<>();

  @BeforeAll
  static void readSamples() throws IOException {
    for (String folder :
        List.of(
            "manual/src",
            "manual/target/generated-test-sources",
            "micronaut/src",
            "quarkus/src",
            "quickstart/src",
            "spring-boot/src",
            "music-store/src")) {
      try (Stream<Path> files = Files.walk(Page.ROOT.resolve("samples").resolve(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          SOURCES.add(JavaText.of(Files.readString(file)));
        }
      }
    }
  }

  static Stream<Block> blocks() throws IOException {
    return Stream.concat(
            Page.all().stream().flatMap(page -> page.blocks().stream()),
            PublicSources.all().stream().flatMap(file -> PublicSources.examples(file).stream()))
        .filter(block -> block.language().equals("java"))
        // The quarkus step of CI builds and runs this whole file from the page.
        .filter(block -> !block.text().startsWith("package library;"));
  }

  @Test
  void everyAnnotationHasAnExampleAndLinks() throws IOException {
    assertThat(PublicSources.annotations())
        .isNotEmpty()
        .filteredOn(
            file ->
                PublicSources.examples(file).isEmpty()
                    || !PublicSources.text(file).contains("@see"))
        .as("The annotations whose Javadoc lacks an example or a @see")
        .isEmpty();
  }

  /** A block may show several files, with a blank line between them. */
  @ParameterizedTest
  @MethodSource("blocks")
  void eachParagraphIsInASample(Block block) {
    List<String> missing =
        Stream.of(block.text().split("\n\n", -1))
            .filter(
                paragraph ->
                    SOURCES.stream().noneMatch(source -> source.contains(JavaText.of(paragraph))))
            .toList();

    assertThat(missing)
        .as("The code of %s that is in no sample. Add it to samples/manual.", block)
        .isEmpty();
  }

  @Test
  void onlyCommentsLayoutAndElisionsMayDiffer() {
    JavaText source =
        JavaText.of("class Fig { /** Its key. */ long id; String name = \"a // b\"; }");

    assertThat(source.contains(JavaText.of("class Fig {\n  long id; // a key\n  ...\n}"))).isTrue();
    assertThat(source.contains(JavaText.of("class Fig { long id; }"))).isFalse();
    assertThat(source.contains(JavaText.of("class Fi"))).isFalse();
    assertThat(source.contains(JavaText.of("String name = \"a // c\";"))).isFalse();
    assertThat(source.contains(JavaText.of("String name ... long id;"))).isFalse();
  }
}
