package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Javadoc;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads descriptions, deprecations and applied directives. */
public final class DocsReader {
  private final DeclarationContext context;
  private final boolean useJavadoc;
  private final Directives directives;
  private final FederationUses federation = new FederationUses();

  DocsReader(DeclarationContext context, boolean useJavadoc) {
    this.context = context;
    this.useJavadoc = useJavadoc;
    this.directives = new Directives(context);
  }

  public Directives directives() {
    return directives;
  }

  public FederationUses federation() {
    return federation;
  }

  /** The docs of a field, an argument or an enum constant, at a directive location. */
  public Docs ofMember(Settings settings, List<? extends Element> members, String location) {
    String description = settings.string("description");
    String deprecation = settings.string("deprecated");
    for (Element member : members) {
      description = description.isEmpty() ? describe(member) : description;
      if (deprecation.isEmpty()
          && Annotations.of(member).named("java.lang.Deprecated").isPresent()) {
        deprecation =
            javadoc(member)
                .map(doc -> doc.tag("deprecated"))
                .filter(reason -> !reason.isEmpty())
                .orElse("No longer supported");
      }
    }
    return new Docs(
        description, deprecation, directives.appliedTo(members, location), federation.on(members));
  }

  /** What an attribute's own members say of it, whichever types expose it. */
  public String descriptionOf(Attribute attribute) {
    Settings settings =
        Settings.of(Annotations.of(attribute.members()).own(ApiAnnotation.GRAPHQL_FIELD));
    return Stream.concat(
            Stream.of(settings.string("description")),
            attribute.members().stream().map(this::describe))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The docs of a type, from its declaration and then from the class that it exposes. */
  public Docs ofType(Optional<Annotation> annotation, List<TypeElement> classes, String location) {
    String description = Settings.of(annotation).string("description");
    for (TypeElement type : classes) {
      description = description.isEmpty() ? describe(type) : description;
    }
    // Another view of a class that is a type itself does not share its place in the supergraph.
    boolean isView =
        Annotations.of(classes.get(classes.size() - 1)).hasOwn(ApiAnnotation.GRAPHQL_TYPE);
    return new Docs(
        description,
        "",
        directives.appliedTo(classes, location),
        federation.on(isView ? classes.subList(0, 1) : classes));
  }

  private String describe(Element element) {
    Element owner = element.getEnclosingElement();
    boolean component =
        owner != null
            && owner.getKind() == ElementKind.RECORD
            && element.getKind() == ElementKind.FIELD;
    if (owner != null && (component || element.getKind() == ElementKind.PARAMETER)) {
      String name =
          component
              ? element.getSimpleName().toString()
              : context.facts.parameterName((VariableElement) element).orElse("");
      return javadoc(owner).map(doc -> doc.tag("param " + name)).orElse("");
    }
    return javadoc(element).map(Javadoc::description).orElse("");
  }

  private Optional<Javadoc> javadoc(Element element) {
    return useJavadoc ? context.facts.javadoc(element).map(Javadoc::new) : Optional.empty();
  }
}
