package io.github.tayberry.processor.internal.read.type;

import io.github.tayberry.processor.internal.diagnostic.Suggestions;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.FederationDirective;
import io.github.tayberry.processor.internal.model.FieldSet;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.Parameter;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads the {@code @FromRouter} parameters of one method. */
record RouterValues(TypeContext context, MethodReader reader, ResolverMethod resolver) {

  Parameter read(VariableElement parameter, TypeMirror type, Scope scope, boolean listed) {
    TypeHead stored = scope.stored();
    if (stored == null || !stored.managed().isEntity()) {
      throw reader.invalid(
          parameter,
          "has @FromRouter, which is for the types of JPA entities. Make the value an @External component of the record.");
    }
    String path =
        Annotations.of(parameter).own(ApiAnnotation.FROM_ROUTER).orElseThrow().string("value");
    List<String> sent = sentPaths();
    if (!sent.contains(path)) {
      throw reader.invalid(
          parameter,
          "asks for \""
              + path
              + "\", which the method's @Requires does not name."
              + Suggestions.forName(path, sent));
    }
    Input input =
        (listed ? context.mirrors.argumentAs(type, "java.util.List") : Optional.of(type))
            .filter(value -> !value.getKind().isPrimitive())
            .flatMap(value -> RepresentationRecords.leaves(context, value))
            .orElseThrow(
                () ->
                    reader.invalid(
                        parameter,
                        "can be null. Declare it as a boxed scalar, an enum or a List of them"
                            + (listed ? ", in a List." : ".")));
    return new Parameter.Represented(
        context.facts.parameterName(parameter).orElse("value"),
        Mirrors.typeName(type),
        path,
        input);
  }

  /** What the method requires, and its own field if that is the router's to send. */
  private List<String> sentPaths() {
    Annotations annotations = Annotations.of(resolver.element());
    List<String> paths = new ArrayList<>();
    FederationDirective.REQUIRES
        .on(annotations)
        .forEach(
            use -> paths.addAll(FieldSet.parse(use.string("value"), resolver.element()).paths()));
    if (!FederationDirective.EXTERNAL.on(annotations).isEmpty()) {
      paths.add(
          Settings.of(annotations.own(ApiAnnotation.GRAPHQL_FIELD))
              .name(resolver.fieldName(), resolver.element()));
    }
    return paths;
  }
}
