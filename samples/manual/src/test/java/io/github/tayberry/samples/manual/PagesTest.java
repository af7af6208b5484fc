package io.github.tayberry.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.samples.manual.support.Page;
import io.github.tayberry.samples.manual.support.Page.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages lead to each other, and none escapes the checks. */
class PagesTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Page page) {
    List<String> broken =
        LINK.matcher(page.prose())
            .results()
            .filter(
                link ->
                    !exists(
                        link.group(1).isEmpty()
                            ? page.path()
                            : page.path().resolveSibling(link.group(1)),
                        link.group(2)))
            .map(link -> link.group())
            .toList();

    assertThat(broken).as("The broken links of %s", page).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Page.named("README.md").text();

    assertThat(pages())
        .filteredOn(page -> page.path().startsWith(Page.ROOT.resolve("docs")))
        .filteredOn(page -> !readme.contains("](docs/" + page.name() + ") |"))
        .as("The pages that the README's table lacks")
        .isEmpty();
  }

  @Test
  void everyPageWithGraphQLHasATestThatRunsIt() throws IOException {
    StringBuilder tests = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
      for (Path file : files.filter(path -> path.toString().endsWith("Test.java")).toList()) {
        tests.append(Files.readString(file));
      }
    }

    assertThat(pages())
        .filteredOn(page -> page.blocks().stream().map(Block::language).anyMatch("graphql"::equals))
        .filteredOn(page -> tests.indexOf("Examples.of(\"" + page.name() + "\"") < 0)
        .as("The pages whose GraphQL nothing runs")
        .isEmpty();
  }

  private static boolean exists(Path file, String anchor) {
    return Files.exists(file)
        && (anchor == null
            || new Page(file)
                .prose()
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(PagesTest::anchorOf)
                .anyMatch(anchor::equals));
  }

  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-');
  }
}
