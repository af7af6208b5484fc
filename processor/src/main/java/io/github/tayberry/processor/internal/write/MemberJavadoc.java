package io.github.tayberry.processor.internal.write;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.model.mapping.ColumnSize;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * The Javadoc of a generated accessor: the field's description, then its type and constraints.
 *
 * <p>Types are written as text, so that a comment adds no import and needs no access.
 */
final class MemberJavadoc {
  private static final int WIDTH = 88;

  private final String description;
  private final List<String> facts = new ArrayList<>();
  private List<String> constraints = List.of();

  /** {@code subject} is Javadoc that says what the value is, with no full stop. */
  MemberJavadoc(String description, String subject) {
    this.description = description;
    facts.add(subject);
  }

  /** A type as its users write it, with no packages. */
  static String code(TypeName type) {
    return "{@code " + type.toString().replaceAll("(?<![\\w$.])(?:[a-z_][\\w$]*\\.)+", "") + "}";
  }

  MemberJavadoc and(String fact) {
    if (!fact.isEmpty()) {
      facts.add(fact);
    }
    return this;
  }

  MemberJavadoc within(ColumnSize size) {
    return and(size.inWords());
  }

  /** Adds the Bean Validation constraints, sorted since compilers list annotations differently. */
  MemberJavadoc validatedAs(List<? extends Element> members) {
    constraints =
        Annotations.of(members).all().stream()
            .filter(
                each ->
                    Annotations.of(each.type()).named("jakarta.validation.Constraint").isPresent())
            .map(MemberJavadoc::asWritten)
            .sorted()
            .toList();
    return this;
  }

  CodeBlock build() {
    String summary = String.join(", ", facts) + ".";
    if (!constraints.isEmpty()) {
      summary += " Validated by " + String.join(", ", constraints) + ".";
    }
    List<String> paragraphs =
        Stream.concat(
                Stream.of(description.strip().split("\\s*\\R\\s*\\R\\s*", -1))
                    .filter(paragraph -> !paragraph.isEmpty())
                    .map(MemberJavadoc::escaped),
                Stream.of(summary))
            .map(MemberJavadoc::wrapped)
            .toList();
    return CodeBlock.of("$L\n", String.join("\n\n<p>", paragraphs));
  }

  private static String asWritten(Annotation constraint) {
    List<String> members =
        constraint.mirror().getElementValues().entrySet().stream()
            .filter(member -> isPlain(member.getValue().getValue()))
            .map(member -> member.getKey().getSimpleName() + " = " + member.getValue().getValue())
            .filter(member -> !member.startsWith("message "))
            .sorted()
            .toList();
    String arguments = members.isEmpty() ? "" : "(" + String.join(", ", members) + ")";
    String text = constraint.type().getSimpleName() + arguments.replaceFirst("^\\(value = ", "(");
    String name = text.matches("[\\w (),=.-]*") ? "{@code @" + text + "}" : escaped("@" + text);
    return constraint.isSet("groups") ? name + " in some groups" : name;
  }

  private static boolean isPlain(Object value) {
    return value instanceof Number || value instanceof Boolean || value instanceof String;
  }

  /** Users' text stays text: it cannot end the comment, start a tag or depend on the encoding. */
  private static String escaped(String text) {
    return text.replaceAll("\\s+", " ")
        .codePoints()
        .filter(each -> !Character.isISOControl(each))
        .mapToObj(
            each ->
                switch (each) {
                  case '<' -> "&lt;";
                  case '>' -> "&gt;";
                  case '&' -> "&amp;";
                  case '@', '*', '\\', '{', '}' -> "&#" + each + ";";
                  default -> each < 127 ? Character.toString(each) : "&#" + each + ";";
                })
        .collect(joining());
  }

  private static String wrapped(String paragraph) {
    StringBuilder lines = new StringBuilder();
    int lineStart = 0;
    // An inline tag stays on one line, so that no line starts with its "@".
    for (String word : paragraph.split(" (?![^{]*})", -1)) {
      if (lines.length() > lineStart) {
        boolean full = lines.length() - lineStart + word.length() >= WIDTH;
        lines.append(full ? '\n' : ' ');
        lineStart = full ? lines.length() : lineStart;
      }
      lines.append(word);
    }
    return lines.toString();
  }
}
