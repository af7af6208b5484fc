package io.github.tayberry.processor.internal.write;

import io.github.tayberry.processor.internal.mirror.Mirrors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds the application's classes that a generated source names. */
final class Mentions {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (.*\\.(\\w+));$");
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?<![\\w.])((?:[a-z]\\w*+\\.)*+)([A-Z]\\w*+)((?:\\.[A-Z]\\w*+)*+)");
  private static final Pattern NOT_THE_APPLICATIONS =
      Pattern.compile("java\\.|io\\.github\\.tayberry\\.(?:spi|query)\\.");

  private final Mirrors mirrors;
  private final TypeElement root;
  private final Map<String, Optional<TypeElement>> classes = new HashMap<>();
  private final Map<TypeElement, List<String>> deprecatedUses = new HashMap<>();

  Mentions(Mirrors mirrors, TypeElement root) {
    this.mirrors = mirrors;
    this.root = root;
  }

  Optional<TypeElement> find(String packageName, String simpleName) {
    return find(qualified(packageName, simpleName));
  }

  /** The classes that a source imports, and those inside them that it names. */
  List<TypeElement> importedBy(String text) {
    return importsOf(text)
        .flatMap(found -> find(found.group(1)).stream())
        .flatMap(type -> withNested(type, type.getSimpleName().toString(), text))
        .toList();
  }

  private static Stream<TypeElement> withNested(TypeElement type, String name, String text) {
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream()
            .filter(nested -> text.contains(name + "." + nested.getSimpleName()))
            // Javadoc may name what code cannot.
            .filter(
                nested ->
                    Pattern.compile(
                            "(?m)^(?! */?\\*).*(?<![\\w\".])"
                                + Pattern.quote(name + "." + nested.getSimpleName())
                                + "\\b")
                        .matcher(text)
                        .find())
            .flatMap(nested -> withNested(nested, name + "." + nested.getSimpleName(), text)));
  }

  /** Whether a source names a deprecated class, or what may be a deprecated member of a class. */
  boolean anyDeprecated(String text, String packageName) {
    Map<String, String> imported = new HashMap<>();
    importsOf(text).forEach(found -> imported.put(found.group(2), found.group(1)));
    Set<String> names = new HashSet<>();
    for (Matcher found = CLASS_NAME.matcher(String.join(" ", wordsWithCapitals(text)));
        found.find(); ) {
      String name =
          found.group(1).isEmpty()
              ? imported.getOrDefault(found.group(2), qualified(packageName, found.group(2)))
              : found.group(1) + found.group(2);
      names.add(name);
      if (!found.group(3).isEmpty() && find(name).isPresent()) {
        for (String nested : found.group(3).substring(1).split("\\.", -1)) {
          name += "." + nested;
          names.add(name);
        }
      }
    }
    return names.stream()
        .flatMap(name -> find(name).stream())
        .anyMatch(
            type ->
                mirrors.elements().isDeprecated(type)
                    || deprecatedUses.computeIfAbsent(type, this::deprecatedUses).stream()
                        .anyMatch(text::contains));
  }

  private static Stream<MatchResult> importsOf(String text) {
    return IMPORT.matcher(text).region(0, endOfImports(text)).results();
  }

  /** Every generated class starts with its Javadoc. */
  static int endOfImports(String text) {
    return text.indexOf("/**");
  }

  /** The distinct dotted names that may hold a class's. A pattern is too slow for whole sources. */
  private static Set<String> wordsWithCapitals(String text) {
    Set<String> words = new HashSet<>();
    int start = 0;
    boolean hasCapital = false;
    boolean startsPart = true;
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (next == '.' || Character.isJavaIdentifierPart(next)) {
        hasCapital |= startsPart && Character.isUpperCase(next);
        startsPart = next == '.';
      } else {
        if (hasCapital) {
          words.add(text.substring(start, index));
        }
        start = index + 1;
        hasCapital = false;
        startsPart = true;
      }
    }
    return words;
  }

  /** How a use of each deprecated member of a class would look in a source. */
  private List<String> deprecatedUses(TypeElement type) {
    return Stream.concat(Stream.of(type), mirrors.supertypes(type).stream())
        .filter(owner -> !mirrors.packageOf(owner).startsWith("java."))
        .flatMap(owner -> owner.getEnclosedElements().stream())
        .filter(
            member ->
                !member.getModifiers().contains(Modifier.PRIVATE)
                    && mirrors.elements().isDeprecated(member))
        .flatMap(
            member ->
                member.getKind() == ElementKind.CONSTRUCTOR
                    ? Stream.of(type.getSimpleName() + "(")
                    : Stream.of(
                        "." + member.getSimpleName(),
                        type.getSimpleName() + "::" + member.getSimpleName()))
        .toList();
  }

  private Optional<TypeElement> find(String qualifiedName) {
    return classes.computeIfAbsent(
        qualifiedName,
        name ->
            NOT_THE_APPLICATIONS.matcher(name).lookingAt()
                ? Optional.empty()
                : mirrors.find(name, root));
  }

  private static String qualified(String packageName, String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
