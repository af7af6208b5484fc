package io.github.tayberry.processor.internal.read.type;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Output;
import io.github.tayberry.processor.internal.model.PlainTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The types over plain Java classes and interfaces: those that are listed, and those reached. */
public final class PlainTypes {
  public final Backlog backlog = new Backlog();

  private final TypeContext context;
  private final Map<TypeElement, Output.Plain> heads = new HashMap<>();
  private final List<PlainTypeModel> models = new ArrayList<>();

  PlainTypes(TypeContext context) {
    this.context = context;
  }

  public List<PlainTypeModel> all() {
    return models;
  }

  /** The type that shows values of a class: one over it, or one that converts from it. */
  Optional<Output> over(
      TypeElement javaType, Optional<TypeElement> chosen, Element field, boolean nullable) {
    List<TypeElement> direct = context.declarations.typesOver(javaType);
    List<TypeElement> candidates =
        chosen
            .map(List::of)
            .orElseGet(
                () ->
                    direct.isEmpty()
                        ? context.declarations.listedWith(ApiAnnotation.GRAPHQL_TYPE).stream()
                            .filter(each -> conversion(each, javaType).isPresent())
                            .toList()
                        : direct);
    if (candidates.size() > 1) {
      String names = candidates.stream().map(Problem::describe).collect(joining(", "));
      candidates =
          List.of(
              context
                  .storedTypes
                  .defaultOver(javaType)
                  .orElseThrow(
                      () ->
                          Problem.AMBIGUOUS_TYPE.at(
                              field, Problem.describe(field), javaType.getSimpleName(), names)));
    }
    if (candidates.isEmpty() || Declarations.isManaged(Declarations.exposedBy(candidates.get(0)))) {
      return Optional.empty();
    }
    TypeElement declaration = candidates.get(0);
    ExecutableElement conversion =
        Declarations.exposedBy(declaration).equals(javaType)
            ? null
            : conversion(declaration, javaType)
                .orElseThrow(
                    () ->
                        Problem.CONFLICTING_SETTINGS.at(
                            field,
                            declaration.getSimpleName()
                                + " neither exposes nor converts from "
                                + javaType.getSimpleName()
                                + ". Name a type that does."));
    if (conversion != null) {
      context.mirrors.requireAccessible(
          conversion, context.classNames.packageFor(Mirrors.ownerOf(field)));
      if (context.mirrors.hasChecked(conversion.getThrownTypes())) {
        throw Problem.INVALID_METHOD.at(
            conversion,
            Problem.describe(conversion),
            "is a conversion, so it cannot throw a checked exception. Throw an unchecked one.");
      }
    }
    Output.Plain head = declaredBy(declaration);
    return Optional.of(new Output.Plain(head.name(), head.plan(), conversion, nullable));
  }

  public Output.Plain declaredBy(TypeElement declaration) {
    Output.Plain known = heads.get(declaration);
    if (known != null) {
      return known;
    }
    TypeElement javaType = Declarations.exposedBy(declaration);
    if (!javaType.getTypeParameters().isEmpty()
        || Annotations.of(javaType).hasJpa("MappedSuperclass")) {
      throw Problem.UNSUPPORTED_MAPPING.at(
          declaration,
          javaType.getSimpleName(),
          "it is generic or a mapped superclass. Declare the type on a concrete subclass.");
    }
    context.mirrors.requireAccessible(javaType, context.classNames.packageFor(declaration));
    String name =
        GraphQLNames.of(
            Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_TYPE),
            javaType.getSimpleName(),
            declaration);
    Output.Plain head =
        new Output.Plain(
            name, context.classNames.internal(declaration, name + "FetchPlan"), null, false);
    context.classNames.hostOfType(declaration, name);
    heads.put(declaration, head);
    backlog.add(
        () ->
            context
                .report
                .attempt(declaration, () -> new PlainTypeReader(context).read(declaration))
                .ifPresent(models::add));
    return head;
  }

  private Optional<ExecutableElement> conversion(TypeElement declaration, TypeElement from) {
    return ElementFilter.methodsIn(declaration.getEnclosedElements()).stream()
        .filter(
            method ->
                Annotations.of(method).hasOwn(ApiAnnotation.CONVERSION)
                    && method.getModifiers().contains(Modifier.STATIC))
        .filter(
            method ->
                method.getParameters().size() == 1
                    && Mirrors.classOf(method.getParameters().get(0).asType())
                        .filter(from::equals)
                        .isPresent())
        .filter(
            method ->
                Mirrors.classOf(method.getReturnType())
                    .filter(Declarations.exposedBy(declaration)::equals)
                    .isPresent())
        .findFirst();
  }
}
