package io.github.tayberry.samples.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Limits;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.SocketSettings;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.samples.manual.support.Page;
import io.github.tayberry.samples.manual.support.PublicSources;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference pages have all that the code has. */
class ReferencesTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** Each annotation of the runtime's and the adapters' public packages. */
  static List<Class<?>> annotations() throws Exception {
    List<Class<?>> found = new ArrayList<>();
    for (Path file : PublicSources.annotations()) {
      found.add(Class.forName(PublicSources.className(file)));
    }
    return found;
  }

  /** An annotation has a section with a row for each member, or one row that names its members. */
  @ParameterizedTest
  @MethodSource("annotations")
  void annotationsAndTheirMembers(Class<?> annotation) {
    String name = "`@" + annotation.getSimpleName() + "`";
    Optional<String> section = section("annotations.md", name);
    List<String> members = Stream.of(annotation.getDeclaredMethods()).map(Method::getName).toList();

    if (section.isPresent()) {
      assertThat(rowNames(section.get())).as(name).containsExactlyInAnyOrderElementsOf(members);
    } else {
      List<String> rows =
          Page.named("annotations.md")
              .text()
              .lines()
              .filter(line -> line.startsWith("| " + name + " |"))
              .toList();
      assertThat(rows).as("The row of %s", name).hasSize(1);
      assertThat(codeIn(rows.get(0))).as(name).containsAll(members);
    }
  }

  /** A default that a table gives as code is the member's own. */
  @ParameterizedTest
  @MethodSource("annotations")
  void defaultsOfAnnotations(Class<?> annotation) {
    String table = section("annotations.md", "`@" + annotation.getSimpleName() + "`").orElse("");
    for (String row : table.lines().filter(line -> line.startsWith("| `")).toList()) {
      String[] cells = row.split("\\|", -1);
      List<String> defaults =
          Stream.of(annotation.getDeclaredMethods())
              .filter(member -> codeIn(cells[1]).contains(member.getName()))
              .map(Method::getDefaultValue)
              .flatMap(value -> value instanceof Object[] many ? Stream.of(many) : Stream.of(value))
              .map(value -> value instanceof String ? "\"" + value + "\"" : value.toString())
              .toList();
      assertThat(defaults).as(row).containsAll(codeIn(cells[2]));
    }
  }

  @Test
  void diagnostics() {
    assertThat(rowNames(section("diagnostics.md", "Compile errors").orElseThrow()))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Problem.values()).map(ReferencesTest::tagOf).toList());
  }

  @Test
  void errorCodes() {
    assertThat(rowNames(section("diagnostics.md", "Error codes").orElseThrow()))
        .containsAll(Stream.of(ErrorCode.values()).map(ErrorCode::name).toList());
  }

  @Test
  void limits() {
    assertThat(rowNames(Page.named("limits.md").text()))
        .containsExactlyInAnyOrderElementsOf(
            methodsOf(Limits.class)
                .filter(method -> method.getParameterCount() == 0)
                .map(Method::getName)
                .toList());
  }

  @Test
  void defaultsOfLimits() throws ReflectiveOperationException {
    for (Method limit :
        methodsOf(Limits.class).filter(each -> each.getParameterCount() == 0).toList()) {
      Object value = limit.invoke(Limits.defaults());
      String shown =
          value instanceof Duration time
              ? time.toSeconds() + " s"
              : limit.getName().endsWith("Bytes")
                  ? ((int) value >> 20) + " MB"
                  : String.format(Locale.ROOT, "%,d", (int) value);

      assertThat(Page.named("limits.md").text())
          .contains("| `" + limit.getName() + "` | " + shown + " |");
    }
  }

  static Stream<Arguments> builders() {
    return Stream.of(
        Arguments.of("The API", ApiBuilder.class),
        Arguments.of("The endpoint", GraphQLEndpoint.Builder.class),
        Arguments.of("The server", GraphQLServer.Builder.class),
        Arguments.of("WebSockets", SocketSettings.Builder.class));
  }

  @ParameterizedTest
  @MethodSource("builders")
  void settings(String heading, Class<?> builder) {
    assertThat(rowNames(section("settings.md", heading).orElseThrow()))
        .as(heading)
        .containsExactlyInAnyOrderElementsOf(
            methodsOf(builder)
                .filter(method -> method.getReturnType() == builder)
                .map(Method::getName)
                .distinct()
                .toList());
  }

  @Test
  void springProperties() throws ClassNotFoundException {
    Class<?> properties = Class.forName("io.github.tayberry.spring.TayberryProperties");

    assertThat(rowNames(section("settings.md", "Spring Boot").orElseThrow()))
        .containsAll(propertiesOf(properties, "").toList());
  }

  private static Stream<String> propertiesOf(Class<?> type, String prefix) {
    return Stream.of(type.getRecordComponents())
        .flatMap(component -> propertiesOf(component, prefix));
  }

  private static Stream<String> propertiesOf(RecordComponent component, String prefix) {
    String name = prefix + component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    return component.getType().isRecord()
        ? propertiesOf(component.getType(), name + ".")
        : Stream.of(name);
  }

  private static Stream<Method> methodsOf(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(
            method ->
                Modifier.isPublic(method.getModifiers())
                    && !Modifier.isStatic(method.getModifiers()));
  }

  private static String tagOf(Problem problem) {
    return Stream.of(problem.name().split("_", -1))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining("", "[", "]"));
  }

  private static Optional<String> section(String page, String heading) {
    return Stream.of(Page.named(page).text().split("\n## ", -1))
        .filter(section -> section.startsWith(heading + "\n"))
        .findFirst();
  }

  /** What is written as code in the first column of tables. */
  private static List<String> rowNames(String text) {
    return text.lines()
        .filter(line -> line.startsWith("| "))
        .flatMap(row -> codeIn(row.substring(0, row.indexOf('|', 1))).stream())
        .toList();
  }

  private static List<String> codeIn(String text) {
    return CODE.matcher(text).results().map(code -> code.group(1)).toList();
  }
}
