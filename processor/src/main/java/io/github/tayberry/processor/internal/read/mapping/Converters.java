package io.github.tayberry.processor.internal.read.mapping;

import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.read.declaration.DeclarationContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the converter of an attribute, whether the attribute names it or it applies by itself. */
final class Converters {
  private static final String ATTRIBUTE_CONVERTER = "jakarta.persistence.AttributeConverter";

  private final DeclarationContext context;
  private final Mirrors mirrors;
  private final Map<String, List<TypeElement>> automatic = new HashMap<>();

  Converters(DeclarationContext context) {
    this.context = context;
    this.mirrors = context.mirrors;
  }

  /** The {@code @Convert} that is in force for an attribute, on its member or on its class. */
  static Optional<Annotation> named(TypeElement owner, String attribute, Annotations mapping) {
    return Stream.concat(
            Mirrors.lineage(owner).stream()
                .flatMap(each -> Annotations.of(each).allJpa("Convert").stream())
                .filter(convert -> convert.string("attributeName").equals(attribute)),
            mapping.allJpa("Convert").stream()
                .filter(
                    convert ->
                        !convert.flag("disableConversion")
                            && convert.string("attributeName").matches("|value")))
        .findFirst();
  }

  /** The converter with {@code autoApply} for a type, in the project or beside the attribute. */
  Optional<TypeElement> automatic(Element member, TypeMirror type) {
    Annotations mapping = Annotations.of(member);
    if (mapping.hasJpa("Id", "Version", "Enumerated", "Temporal", "Convert")) {
      return Optional.empty();
    }
    return automatic.computeIfAbsent(mirrors.packageOf(member), this::automaticFor).stream()
        .filter(
            converter ->
                mirrors
                    .argumentAs(converter.asType(), ATTRIBUTE_CONVERTER)
                    .filter(domain -> Mirrors.typeName(domain).equals(Mirrors.typeName(type).box()))
                    .isPresent())
        .findFirst();
  }

  /** The Java type of what a converter gives the database. */
  Optional<TypeMirror> storedBy(TypeElement converter) {
    return mirrors
        .argumentsAs(converter.asType(), ATTRIBUTE_CONVERTER)
        .filter(both -> both.size() == 2)
        .map(both -> both.get(1));
  }

  private List<TypeElement> automaticFor(String packageName) {
    Stream<TypeElement> beside =
        mirrors.elements().getAllPackageElements(packageName).stream()
            .flatMap(found -> ElementFilter.typesIn(found.getEnclosedElements()).stream());
    return Stream.concat(context.facts.converters().stream(), beside)
        .filter(
            type ->
                Annotations.of(type)
                    .jpa("Converter")
                    .filter(found -> found.flag("autoApply"))
                    .isPresent())
        .toList();
  }
}
