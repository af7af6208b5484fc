package io.github.tayberry.processor.internal.read.declaration;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.model.FederationDirective;
import io.github.tayberry.processor.internal.model.FederationUse;
import io.github.tayberry.processor.internal.text.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/** Reads the federation annotations of one API. */
public final class FederationUses {
  private static final Pattern OVERRIDE_LABEL =
      Pattern.compile("[a-zA-Z][\\w:./-]*|percent\\((\\d{1,2}(\\.\\d{1,8})?|100)\\)");

  private boolean any;

  /** Whether any has been seen, which makes the API a subgraph. */
  public boolean any() {
    return any;
  }

  List<FederationUse> on(List<? extends Element> elements) {
    Annotations annotations = Annotations.of(elements);
    if (annotations.all().stream()
        .noneMatch(
            use ->
                use.type()
                    .getQualifiedName()
                    .toString()
                    .startsWith("io.github.tayberry.federation."))) {
      return List.of();
    }
    any = true;
    List<FederationUse> uses = new ArrayList<>();
    for (FederationDirective directive : FederationDirective.values()) {
      List<Annotation> found = directive.on(annotations);
      if (found.isEmpty()) {
        continue;
      }
      switch (directive) {
        case REQUIRES_SCOPES -> uses.add(alternatives(directive, "scopes", found));
        case POLICY -> uses.add(alternatives(directive, "policies", found));
        default -> found.forEach(annotation -> uses.add(use(directive, annotation)));
      }
    }
    return uses;
  }

  private static FederationUse use(FederationDirective directive, Annotation annotation) {
    String name =
        switch (directive) {
          case KEY, REQUIRES, PROVIDES -> "fields";
          case OVERRIDE -> "from";
          case TAG, COMPOSE_DIRECTIVE -> "name";
          default -> "";
        };
    if (name.isEmpty()) {
      return FederationUse.of(directive, annotation.annotated());
    }
    String value = annotation.string("value").strip();
    if (value.isEmpty()) {
      throw Problem.INVALID_FEDERATION.at(
          annotation.annotated(), directive + " is empty. Give it a value.");
    }
    String more = "";
    if (directive == FederationDirective.KEY && !annotation.flag("resolvable")) {
      more = ", resolvable: false";
    } else if (directive == FederationDirective.OVERRIDE && !annotation.string("label").isEmpty()) {
      if (!OVERRIDE_LABEL.matcher(annotation.string("label")).matches()) {
        throw Problem.INVALID_FEDERATION.at(
            annotation.annotated(),
            Literals.quoted(annotation.string("label"))
                + " is no label. Write percent(0) to percent(100), or the name of a flag.");
      }
      more = ", label: " + Literals.quoted(annotation.string("label"));
    }
    return new FederationUse(
        directive,
        value,
        "(" + name + ": " + Literals.quoted(value) + more + ")",
        annotation.annotated());
  }

  private static FederationUse alternatives(
      FederationDirective directive, String name, List<Annotation> found) {
    Element origin = found.get(0).annotated();
    if (found.stream().anyMatch(each -> each.strings("value").isEmpty())) {
      throw Problem.INVALID_FEDERATION.at(
          origin, directive + " names nothing. List its " + name + ".");
    }
    String lists =
        found.stream()
            .map(
                each ->
                    each.strings("value").stream()
                        .map(Literals::quoted)
                        .collect(joining(", ", "[", "]")))
            .collect(joining(", "));
    return new FederationUse(directive, "", "(" + name + ": [" + lists + "])", origin);
  }
}
