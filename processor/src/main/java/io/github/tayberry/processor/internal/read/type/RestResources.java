package io.github.tayberry.processor.internal.read.type;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Form;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** What {@code @RestResource} asks of a type. Its routes run the GraphQL fields that it adds. */
public final class RestResources {

  private RestResources() {}

  static boolean isResource(TypeElement declaration) {
    return Annotations.of(declaration).hasOwn(ApiAnnotation.REST_RESOURCE);
  }

  /** The type's segment of a URL, or empty if it is no resource. */
  static String path(TypeContext context, TypeHead head, String plural) {
    TypeElement declaration = head.declaration();
    Optional<String> given =
        Annotations.of(declaration)
            .own(ApiAnnotation.REST_RESOURCE)
            .map(resource -> resource.string("path"));
    if (given.isEmpty()) {
      return "";
    }
    if (!head.managed().isEntity() || !context.declarations.isListed(declaration)) {
      throw Problem.INVALID_RESOURCE.at(
          declaration,
          head.name(),
          "it is no entity that the API lists. List it, or remove @RestResource.");
    }
    String path = given.get().isEmpty() ? plural : given.get();
    if (!path.matches("[\\w-]+")) {
      throw Problem.INVALID_RESOURCE.at(
          declaration,
          head.name(),
          "\"" + path + "\" is not one segment of a URL. Use letters, digits, _ and -.");
    }
    return path;
  }

  /** Refuses the annotation on a class that is not a type over an entity. */
  public static void checkPlace(TypeElement listed) {
    if (isResource(listed)
        && !(Annotations.of(listed).hasOwn(ApiAnnotation.GRAPHQL_TYPE)
            && Declarations.isManaged(Declarations.exposedBy(listed)))) {
      throw Problem.INVALID_RESOURCE.at(
          listed,
          listed.getSimpleName(),
          "it is not a @GraphQLType over an entity. Move @RestResource there.");
    }
  }

  /** A resource's fields, with the paginated form of each list of another resource. */
  static List<Field> withPagedRelations(TypeContext context, TypeHead head, List<Field> fields) {
    Set<String> paged = new HashSet<>();
    fields.stream()
        .filter(
            field ->
                field.source() instanceof FieldSource.ToMany many
                    && many.listing().form() == Form.PAGINATED)
        .forEach(field -> paged.add(field.searchName()));
    List<Field> all = new ArrayList<>();
    for (Field field : fields) {
      all.add(field);
      if (field.source() instanceof FieldSource.ToMany many
          && many.listing().form() != Form.ONE
          && isResource(many.target().declaration())
          && paged.add(field.searchName())) {
        String name =
            context.names.field(head.name(), field.searchName() + Form.PAGINATED.suffix());
        FieldSource source =
            new FieldSource.ToMany(many.reader(), many.target(), many.listing().as(Form.PAGINATED));
        all.add(Field.of(name, field.docs(), field.origin(), source, true, field.arguments()));
      }
    }
    return all;
  }
}
