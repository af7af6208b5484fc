package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The annotations that configure one field. For each setting, the first that gives it counts. */
public record Settings(List<Annotation> annotations) {
  public static Settings of(Optional<Annotation> annotation) {
    return new Settings(annotation.stream().toList());
  }

  /** A field's settings: what its type's declaration says about it, then what its members say. */
  public static Settings ofField(
      TypeElement declaration, String attribute, List<? extends Element> members) {
    Stream<Annotation> onType =
        Annotations.of(declaration).allOwn(ApiAnnotation.GRAPHQL_FIELD).stream()
            .filter(field -> field.string("attribute").equals(attribute));
    return new Settings(
        Stream.concat(
                onType,
                members.stream()
                    .flatMap(
                        member -> Annotations.of(member).own(ApiAnnotation.GRAPHQL_FIELD).stream()))
            .toList());
  }

  public Optional<Annotation> giving(String member) {
    return annotations.stream().filter(annotation -> annotation.isSet(member)).findFirst();
  }

  public String name(CharSequence fallback, Element origin) {
    return GraphQLNames.of(giving("name"), fallback, origin);
  }

  public String string(String member) {
    return giving(member).map(annotation -> annotation.string(member)).orElse("");
  }

  public boolean flag(String member) {
    return giving(member).map(annotation -> annotation.flag(member)).orElse(false);
  }

  /** A {@code Choice}, which is empty when it is left to the default. */
  public Optional<Boolean> choice(String member) {
    return giving(member)
        .map(annotation -> annotation.constant(member))
        .filter(choice -> !choice.equals("DEFAULT"))
        .map("YES"::equals);
  }

  public Optional<TypeElement> classValue(String member) {
    return giving(member).flatMap(annotation -> annotation.classValue(member));
  }

  /** Refuses the settings that only a method which computes its field can use. */
  public void requireNoHints(Element origin) {
    for (String hint : List.of("reads", "batch")) {
      if (giving(hint).isPresent()) {
        throw Problem.CONFLICTING_SETTINGS.at(
            origin,
            hint
                + " is for methods that compute a field. Remove it from "
                + Problem.describe(origin)
                + ".");
      }
    }
  }

  public Optional<Annotation> listing() {
    return giving("list").map(annotation -> annotation.nested("list"));
  }
}
