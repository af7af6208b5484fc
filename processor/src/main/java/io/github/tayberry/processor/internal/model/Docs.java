package io.github.tayberry.processor.internal.model;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the schema says about an element besides its type.
 *
 * @param deprecation the reason, or empty if it is not deprecated
 * @param directives the application's own directives as SDL, each with a leading space
 */
public record Docs(
    String description, String deprecation, String directives, List<FederationUse> federation) {
  public static final Docs NONE = of("");

  public static Docs of(String description) {
    return new Docs(description, "", "", List.of());
  }

  public List<FederationUse> uses(FederationDirective directive) {
    return federation.stream().filter(use -> use.directive() == directive).toList();
  }

  public boolean has(FederationDirective directive) {
    return !uses(directive).isEmpty();
  }

  /** These docs with a federation directive, unless they have the same already. */
  public Docs with(FederationUse use) {
    if (federation.stream().anyMatch(known -> known.toString().equals(use.toString()))) {
      return this;
    }
    return new Docs(
        description,
        deprecation,
        directives,
        Stream.concat(federation.stream(), Stream.of(use))
            .sorted(Comparator.comparing(FederationUse::directive))
            .toList());
  }

  /** These docs with a further paragraph in the description. */
  public Docs followedBy(String paragraph) {
    String text = description.isEmpty() ? paragraph : description + "\n\n" + paragraph;
    return new Docs(text, deprecation, directives, federation);
  }

  public Docs without(Set<FederationDirective> dropped) {
    return new Docs(
        description,
        deprecation,
        directives,
        federation.stream().filter(use -> !dropped.contains(use.directive())).toList());
  }

  /** Every directive but {@code @deprecated} as SDL, each with a leading space. */
  public String allDirectives() {
    return federation.stream().map(use -> " " + use).collect(joining()) + directives;
  }
}
