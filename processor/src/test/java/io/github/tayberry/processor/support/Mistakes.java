package io.github.tayberry.processor.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.tayberry.processor.TayberryProcessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests of wrong declarations. Blank lines part the cases in a text block, and each case starts
 * with a comment that names it. A line {@code ^ [Tag] some ... text} expects that error on the line
 * above, and any error that is not expected fails the test. A case that has {@code ^ warning [Tag]}
 * has to expect all its warnings too.
 *
 * <p>A case with no {@code @GraphQLApi} gets one that lists all its classes.
 */
public final class Mistakes {
  private static final String ROOT =
      "@GraphQLApi(packages = \"shop\") class Shop { @GraphQLQuery static int one() { return 1; } }";
  private static final String FRUIT =
      """
      @Entity @GraphQLType(allFields = true) class Color {
        @Id Long id; String name; @OneToMany(mappedBy = "color") List<Fruit> fruits;
      }
      @Entity @GraphQLType(allFields = true) class Fruit {
        @Id Long id; String name; Integer weight; LocalDate picked; @ManyToOne Color color;
        @ManyToMany Set<Color> shades;
      %s
      }
      """;

  private Mistakes() {}

  /** Cases that are whole classes. */
  public static Stream<DynamicTest> of(String cases) {
    return within("%s", cases);
  }

  /** Cases that are further members of the entity {@code Fruit}. */
  public static Stream<DynamicTest> inFruit(String cases) {
    return within(FRUIT, cases);
  }

  /** Cases that take the place of {@code %s} in a template. */
  public static Stream<DynamicTest> within(String template, String cases) {
    return Stream.of(cases.split("\n\n"))
        .map(
            each ->
                dynamicTest(
                    each.substring("// ".length(), each.indexOf('\n')),
                    () -> check(template.formatted(each), new TayberryProcessor())));
  }

  /** Compiles one case, and compares its errors with the expected ones. */
  public static void check(String text, Processor processor) {
    String source =
        text.contains("@GraphQLApi(t") || text.contains("@GraphQLApi(p")
            ? text
            : text + "\n" + ROOT;
    String errors =
        Diagnostics.of(
                "shop.Shop",
                Sources.file("shop.Shop", source.replaceAll("(?m)^ *\\^", "//")),
                processor)
            .stream()
            .filter(
                each ->
                    each.getKind() == Diagnostic.Kind.ERROR
                        || (text.contains("^ warning ")
                            && each.getKind() == Diagnostic.Kind.WARNING))
            .sorted(
                Comparator.comparingLong(Diagnostic<? extends JavaFileObject>::getLineNumber)
                    .thenComparing(error -> error.getMessage(Locale.ROOT)))
            .map(
                error ->
                    error.getLineNumber()
                        + (error.getKind() == Diagnostic.Kind.WARNING ? ": warning " : ": ")
                        + error.getMessage(Locale.ROOT))
            .map(error -> error.replaceAll("\\s+", " "))
            .collect(Collectors.joining("\n"));
    assertThat(errors)
        .as(text.lines().filter(line -> line.startsWith("//")).findFirst().orElse(""))
        .matches(expectedIn(source.lines().toList()));
  }

  private static String expectedIn(List<String> lines) {
    List<String> errors = new ArrayList<>();
    int codeLine = 0;
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      if (line.startsWith("^ ")) {
        errors.add(
            Stream.of(
                    line.substring(2)
                        .replaceFirst("^((?:warning )?\\[\\w+]) ", "$1 ... ")
                        .split(" \\.\\.\\. "))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", codeLine + ": ", ".*")));
      } else {
        codeLine = index + 1;
      }
    }
    assertThat(errors).as("expected errors").isNotEmpty();
    return String.join("\n", errors);
  }
}
