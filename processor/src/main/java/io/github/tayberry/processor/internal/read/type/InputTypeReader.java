package io.github.tayberry.processor.internal.read.type;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.diagnostic.DiagnosticException;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Suggestions;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import io.github.tayberry.processor.internal.read.declaration.Setters;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads one {@code @GraphQLInput}: its fields, and how to build the Java object from them. */
final class InputTypeReader {
  private final TypeContext context;
  private final TypeElement declaration;
  private final TypeElement built;
  private final ClassName reader;
  private final Annotation annotation;

  InputTypeReader(TypeContext context, TypeElement declaration, ClassName reader) {
    this.context = context;
    this.declaration = declaration;
    this.built = builtBy(declaration);
    this.reader = reader;
    this.annotation = Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_INPUT).orElseThrow();
  }

  static String nameOf(TypeElement declaration) {
    String simpleName = builtBy(declaration).getSimpleName().toString();
    return GraphQLNames.of(
        Annotations.of(declaration).own(ApiAnnotation.GRAPHQL_INPUT),
        simpleName.endsWith("Input") ? simpleName : simpleName + "Input",
        declaration);
  }

  /** The class that resolvers take for this input. */
  static TypeElement resultOf(TypeElement declaration) {
    return conversionIn(declaration)
        .flatMap(method -> Mirrors.classOf(method.getReturnType()))
        .orElse(builtBy(declaration));
  }

  private static TypeElement builtBy(TypeElement declaration) {
    return Annotations.of(declaration)
        .own(ApiAnnotation.GRAPHQL_INPUT)
        .flatMap(input -> input.classValue("of"))
        .orElse(declaration);
  }

  private static Optional<ExecutableElement> conversionIn(TypeElement declaration) {
    return ElementFilter.methodsIn(declaration.getEnclosedElements()).stream()
        .filter(
            method ->
                Annotations.of(method).hasOwn(ApiAnnotation.CONVERSION)
                    && method.getParameters().isEmpty()
                    && !method.getModifiers().contains(Modifier.STATIC))
        .findFirst();
  }

  InputTypeModel read() {
    context.mirrors.requireAccessible(built, reader.packageName());
    if (Declarations.isEntity(built)
        || built.getModifiers().contains(Modifier.ABSTRACT)
        || built.getKind() == ElementKind.INTERFACE
        || !built.getTypeParameters().isEmpty()) {
      throw invalid("it is an entity, abstract or generic. Use a record.");
    }
    ExecutableElement constructor = constructor();
    Map<String, List<Element>> members = new LinkedHashMap<>();
    Map<String, TypeMirror> types = new HashMap<>();
    for (VariableElement parameter : Parameters.of(constructor)) {
      String name = parameterName(constructor, parameter);
      members.put(
          name,
          Stream.<Element>concat(
                  fieldNamed(name).stream(),
                  built.getKind() == ElementKind.RECORD ? Stream.empty() : Stream.of(parameter))
              .toList());
      types.put(name, parameter.asType());
    }
    List<String> byConstructor = List.copyOf(members.keySet());
    Map<String, Element> setters =
        new TreeMap<>(Setters.of(built, reader.packageName(), context.mirrors));
    setters.keySet().removeAll(byConstructor);
    setters.forEach(
        (name, setter) -> {
          Element typed =
              setter instanceof ExecutableElement method ? Parameters.of(method).get(0) : setter;
          members.put(
              name,
              Stream.<Element>concat(fieldNamed(name).stream(), Stream.of(typed))
                  .distinct()
                  .toList());
          types.put(name, Setters.typeOf(setter, built, context.mirrors));
        });

    List<String> names =
        annotation.isSet("fields") ? annotation.strings("fields") : List.copyOf(members.keySet());
    List<Argument> fields = new ArrayList<>();
    for (String name : names) {
      List<Element> found = members.get(name);
      if (found == null) {
        throw Problem.UNKNOWN_FIELD.at(
            declaration,
            built.getSimpleName(),
            "constructor parameter or setter",
            name,
            Suggestions.forName(name, members.keySet()));
      }
      context.mirrors.requireNameable(requireNonNull(types.get(name)), reader.packageName());
      Settings settings = Settings.of(Annotations.of(found).own(ApiAnnotation.GRAPHQL_ARGUMENT));
      Argument field =
          context.inputTypes.argument(
              settings.name(name, found.get(0)),
              settings,
              found,
              requireNonNull(types.get(name)),
              "INPUT_FIELD_DEFINITION");
      if (annotation.flag("oneOf")
          && (field.type().absence() == InputUse.Absence.REFUSED
              || !field.defaultValue().isEmpty())) {
        throw Problem.INVALID_INPUT.at(
            found.get(0),
            built.getSimpleName(),
            "it is oneOf, so \"" + name + "\" has to be nullable, with no default.");
      }
      fields.add(field);
    }
    List<String> missing = byConstructor.stream().filter(name -> !names.contains(name)).toList();
    if (fields.isEmpty() || !missing.isEmpty()) {
      throw invalid(
          fields.isEmpty()
              ? "it has no constructor parameters or setters. Add some."
              : "its constructor needs "
                  + missing
                  + ". List those too, or convert by hand with @Conversion.");
    }
    Map<String, Element> used = new HashMap<>();
    for (int index = 0; index < names.size(); index++) {
      Element setter = setters.get(names.get(index));
      if (setter != null) {
        used.put(fields.get(index).name(), setter);
      }
    }
    Optional<ExecutableElement> conversion = conversionIn(declaration);
    conversion.ifPresent(method -> context.mirrors.requireAccessible(method, reader.packageName()));
    if (conversion
        .filter(
            method ->
                !method.getThrownTypes().isEmpty()
                    || !built.equals(declaration)
                    || Mirrors.classOf(method.getReturnType()).isEmpty())
        .isPresent()) {
      throw invalid(
          "its @Conversion has to be on the input's own class, return a class and declare no exception.");
    }
    Docs docs =
        context.docs.ofType(Optional.of(annotation), List.of(declaration, built), "INPUT_OBJECT");
    return new InputTypeModel(
        nameOf(declaration),
        docs,
        declaration,
        ClassName.get(built),
        reader,
        annotation.flag("oneOf"),
        fields,
        byConstructor.stream().map(names::indexOf).toList(),
        used,
        conversion.orElse(null));
  }

  /** A record's canonical constructor; else the one with no parameters, or the only one. */
  private ExecutableElement constructor() {
    List<ExecutableElement> usable =
        ElementFilter.constructorsIn(built.getEnclosedElements()).stream()
            .filter(
                each ->
                    context.mirrors.isAccessible(each, reader.packageName())
                        && each.getThrownTypes().isEmpty())
            .toList();
    List<TypeName> components =
        built.getRecordComponents().stream()
            .map(component -> Mirrors.typeName(component.asType()))
            .toList();
    boolean inner =
        built.getNestingKind() != NestingKind.TOP_LEVEL
            && built.getKind() == ElementKind.CLASS
            && !built.getModifiers().contains(Modifier.STATIC);
    return usable.stream()
        .filter(
            each ->
                each.getParameters().stream()
                    .map(parameter -> Mirrors.typeName(parameter.asType()))
                    .toList()
                    .equals(components))
        .findFirst()
        .or(() -> usable.stream().findFirst().filter(only -> usable.size() == 1))
        .filter(found -> !inner)
        .orElseThrow(
            () ->
                invalid(
                    "it needs a reachable constructor with no parameters, or a single one. Add one, or convert by hand with @Conversion."));
  }

  private String parameterName(ExecutableElement constructor, VariableElement parameter) {
    if (built.getKind() == ElementKind.RECORD) {
      return built
          .getRecordComponents()
          .get(Parameters.of(constructor).indexOf(parameter))
          .getSimpleName()
          .toString();
    }
    return context
        .facts
        .parameterName(parameter)
        .orElseThrow(
            () ->
                invalid(
                    "its class file has no parameter names. Convert by hand with @Conversion."));
  }

  private Optional<VariableElement> fieldNamed(String name) {
    return Mirrors.lineage(built).stream()
        .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst();
  }

  private DiagnosticException invalid(String why) {
    return Problem.INVALID_INPUT.at(declaration, built.getSimpleName(), why);
  }
}
