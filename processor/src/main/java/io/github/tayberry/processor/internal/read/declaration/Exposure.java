package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Works out which members a {@code @GraphQLType} exposes. */
public final class Exposure {
  private Exposure() {}

  /**
   * The names to expose, in the schema's order.
   *
   * @param known every name that may be listed
   * @param everything the names that {@code allFields} means
   * @param allByDefault whether a type that says nothing exposes everything
   */
  public static List<String> of(
      DeclarationContext context,
      TypeElement declaration,
      Set<String> known,
      List<String> everything,
      boolean allByDefault) {
    Annotations annotations = Annotations.of(declaration);
    Optional<Annotation> type = annotations.own(ApiAnnotation.GRAPHQL_TYPE);
    List<String> listed = type.map(found -> found.strings("fields")).orElse(List.of());
    List<String> excluded = type.map(found -> found.strings("exclude")).orElse(List.of());
    boolean allFields = type.map(found -> found.flag("allFields")).orElse(false);
    if (allFields && !listed.isEmpty()) {
      throw Problem.CONFLICTING_SETTINGS.at(
          declaration,
          "fields and allFields are both set. Keep one; to leave some out of allFields, use exclude.");
    }
    boolean all =
        allFields || (allByDefault && type.filter(found -> found.isSet("fields")).isEmpty());
    if (!all && !excluded.isEmpty()) {
      throw Problem.CONFLICTING_SETTINGS.at(
          declaration,
          "exclude works only with allFields = true. Set that, or take the names out of fields.");
    }
    List<String> adjusted =
        annotations.allOwn(ApiAnnotation.GRAPHQL_FIELD).stream()
            .map(field -> field.string("attribute"))
            .toList();
    context.report.unknownFields(
        declaration,
        Declarations.exposedBy(declaration).getSimpleName(),
        "attribute",
        Stream.of(listed, excluded, adjusted).flatMap(List::stream).toList(),
        known);
    return (all ? everything : listed)
        .stream()
            .filter(name -> known.contains(name) && !excluded.contains(name))
            .distinct()
            .toList();
  }
}
