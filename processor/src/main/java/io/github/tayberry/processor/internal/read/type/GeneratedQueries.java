package io.github.tayberry.processor.internal.read.type;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Form;
import io.github.tayberry.processor.internal.model.Listing;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the root fields that a type asks for. */
record GeneratedQueries(TypeContext context, TypeHead head, ClassName host) {
  List<Field> queries() {
    if (!hasRootFields()) {
      return List.of();
    }
    String singular = Accessors.decapitalized(head.name());
    String plural = plural();
    Set<Form> forms = EnumSet.noneOf(Form.class);
    annotation().constants("queries").forEach(form -> forms.add(Form.valueOf(form)));
    if (RestResources.isResource(head.declaration())) {
      forms.addAll(List.of(Form.ONE, Form.PAGINATED));
    }
    List<Field> queries = new ArrayList<>();
    for (Form form : forms) {
      String name =
          context.names.field("Query", form == Form.ONE ? singular : plural + form.suffix());
      String resolver = context.classNames.methodIn(host, name);
      Listing listing = new Listing(form, head.paging(), null, null, List.of(), resolver);
      queries.add(
          Field.of(
              name,
              Docs.NONE,
              head.declaration(),
              new FieldSource.ToMany(null, head, listing),
              form != Form.ONE,
              List.of()));
    }
    return queries;
  }

  List<Field> subscriptions() {
    List<String> kinds =
        Annotations.of(head.declaration())
            .own(ApiAnnotation.GRAPHQL_TYPE)
            .map(type -> type.constants("subscriptions"))
            .orElse(List.of());
    if (!kinds.isEmpty() && !head.managed().isEntity()) {
      throw Problem.CONFLICTING_SETTINGS.at(
          head.declaration(),
          "Only an entity's rows can be subscribed to. Remove subscriptions from "
              + head.name()
              + ".");
    }
    return Stream.of("CREATE", "UPDATE", "DELETE")
        .filter(kind -> hasRootFields() && kinds.contains(kind))
        .map(this::subscription)
        .toList();
  }

  String restPath() {
    return RestResources.path(context, head, hasRootFields() ? plural() : "");
  }

  private String plural() {
    String given = annotation().string("plural");
    return given.isEmpty()
        ? GraphQLNames.plural(Accessors.decapitalized(head.name()))
        : Accessors.decapitalized(GraphQLNames.checked(given, head.declaration()));
  }

  private Field subscription(String kind) {
    String done = kind.toLowerCase(Locale.ROOT) + "d";
    String name =
        context.names.field(
            "Subscription", Accessors.decapitalized(head.name()) + Accessors.capitalized(done));
    Docs docs =
        Docs.of(
            "Each "
                + head.name()
                + " that is "
                + done
                + (kind.equals("DELETE") ? ", as it was." : "."));
    return Field.of(
        name, docs, head.declaration(), new FieldSource.Changes(head, kind), false, List.of());
  }

  private boolean hasRootFields() {
    return head.managed().isEntity() && context.declarations.isListed(head.declaration());
  }

  private Annotation annotation() {
    return Annotations.of(head.declaration()).own(ApiAnnotation.GRAPHQL_TYPE).orElseThrow();
  }
}
