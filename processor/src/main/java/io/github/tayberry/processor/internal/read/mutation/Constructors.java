package io.github.tayberry.processor.internal.read.mutation;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Chooses the constructor or the builder with which generated code makes an object. */
record Constructors(TypeContext context, ManagedClass managed, EntityAccessors accessors) {
  /**
   * The reachable constructor that takes the most of the writable attributes by their names. Only
   * if that leaves one with no way in are looser matches and a builder tried.
   */
  Optional<Constructor> best(Set<String> writable) {
    if (managed.element().getModifiers().contains(Modifier.ABSTRACT)) {
      return Optional.empty();
    }
    List<Attribute> needed =
        managed.attributes().values().stream()
            .filter(
                attribute ->
                    writable.contains(attribute.name())
                        && !(attribute.storage() instanceof Storage.Many))
            .filter(attribute -> accessors.setter(attribute, valueOf(attribute)).isEmpty())
            .toList();
    List<Constructor> candidates = new ArrayList<>();
    bestOf(writable, /* loosely= */ false)
        .ifPresent(
            exact -> candidates.add(new Constructor(exact.attributes(), exact.code(), true)));
    bestOf(writable, /* loosely= */ true).ifPresent(candidates::add);
    builder(writable).ifPresent(candidates::add);
    // Of equal ones, the first is kept.
    return candidates.stream()
        .min(
            Comparator.comparingLong(
                each ->
                    needed.stream()
                        .filter(attribute -> !each.attributes().contains(attribute.name()))
                        .count()));
  }

  /** Why {@link #best} found nothing, with a remedy that the class does not have already. */
  String whyNone() {
    if (managed.element().getModifiers().contains(Modifier.ABSTRACT)) {
      return "It is abstract, so create its subclasses, and take what creates out of mutations and nested.";
    }
    Optional<ExecutableElement> bare =
        constructors().filter(each -> each.getParameters().isEmpty()).findFirst();
    String named = "add one whose parameters are named after writable fields.";
    return bare.isEmpty()
        ? "Give it a reachable constructor with no parameters, or " + named
        : "Generated code cannot call its constructor with no parameters. Widen its access and have it throw no checked exception, or "
            + named;
  }

  /** The code that gives a new entity an empty key, where {@code @MapsId} has parts to fill in. */
  Optional<CodeBlock> emptyKey() {
    return managed
        .singleId()
        .map(Attribute::storage)
        .flatMap(Mappings::targetOf)
        .filter(
            key ->
                context.mappings.of(key).attributes().keySet().stream()
                    .anyMatch(part -> ReadOnlyMappings.isDerived(managed, part)))
        .filter(
            key ->
                ElementFilter.constructorsIn(key.getEnclosedElements()).stream()
                    .anyMatch(each -> each.getParameters().isEmpty() && accessors.isUsable(each)))
        .map(key -> CodeBlock.of("emptyKey($T::new)", ClassName.get(key)));
  }

  private Stream<ExecutableElement> constructors() {
    return ElementFilter.constructorsIn(managed.element().getEnclosedElements()).stream();
  }

  private Optional<Constructor> bestOf(Set<String> writable, boolean loosely) {
    int components = managed.element().getRecordComponents().size();
    return constructors()
        .filter(accessors::isUsable)
        .flatMap(constructor -> argumentsOf(constructor, loosely).stream())
        .filter(
            taken ->
                components > 0
                    ? taken.size() == components
                    // What an embeddable's input leaves out is carried over, or else is null.
                    : (loosely && !managed.isEntity())
                        || taken.stream().allMatch(each -> writable.contains(each.name())))
        .max(
            Comparator.<List<Taken>>comparingLong(
                    taken -> taken.stream().filter(each -> writable.contains(each.name())).count())
                .thenComparing(taken -> -taken.size())
                .thenComparing(taken -> taken.stream().map(Taken::name).collect(joining(","))))
        .map(
            taken ->
                described(
                    taken,
                    CodeBlock.of(
                        "values -> new $T($L)",
                        managed.className(),
                        taken.stream().map(Taken::argument).collect(CodeBlock.joining(", ")))));
  }

  private Optional<List<Taken>> argumentsOf(ExecutableElement constructor, boolean loosely) {
    List<Taken> taken = new ArrayList<>();
    List<? extends RecordComponentElement> components = managed.element().getRecordComponents();
    for (VariableElement parameter : Parameters.of(constructor)) {
      String name =
          taken.size() < components.size()
              ? components.get(taken.size()).getSimpleName().toString()
              : context.facts.parameterName(parameter).orElse("");
      TypeMirror type = parameter.asType();
      Optional<Attribute> attribute =
          loosely
              ? loosely(name, type, constructor.getParameters().size())
              : Optional.ofNullable(managed.attributes().get(name))
                  .filter(
                      found ->
                          Mirrors.typeName(type)
                              .box()
                              .equals(Mirrors.typeName(found.type()).box()));
      if (attribute.isEmpty()
          || attribute.get().storage() instanceof Storage.Many
          || taken.stream().anyMatch(each -> each.name().equals(attribute.get().name()))) {
        return Optional.empty();
      }
      taken.add(new Taken(attribute.get().name(), type));
    }
    return Optional.of(taken);
  }

  /** The attribute of a parameter: by a spelling of its name, or by its type in a value object. */
  private Optional<Attribute> loosely(String name, TypeMirror type, int parameters) {
    List<Attribute> fitting =
        managed.attributes().values().stream().filter(attribute -> fits(attribute, type)).toList();
    boolean takesAll = !managed.isEntity() && parameters == managed.attributes().size();
    return fitting.stream()
        .filter(
            attribute ->
                accessors
                    .spellings(attribute)
                    .contains(name.replace("_", "").toLowerCase(Locale.ROOT)))
        .findFirst()
        .or(() -> takesAll && fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty());
  }

  /** A static {@code builder()} whose methods are named after attributes, as Lombok writes one. */
  private Optional<Constructor> builder(Set<String> writable) {
    Mirrors mirrors = context.mirrors;
    Optional<DeclaredType> builder =
        ElementFilter.methodsIn(managed.element().getEnclosedElements()).stream()
            .filter(
                method ->
                    method.getSimpleName().contentEquals("builder")
                        && method.getParameters().isEmpty())
            .filter(
                method ->
                    method.getModifiers().contains(Modifier.STATIC) && accessors.isCallable(method))
            .map(ExecutableElement::getReturnType)
            .filter(type -> type.getKind() == TypeKind.DECLARED)
            .map(DeclaredType.class::cast)
            .findFirst();
    List<ExecutableElement> methods =
        builder.stream()
            .flatMap(
                type -> Declarations.methodsOf((TypeElement) type.asElement(), mirrors).stream())
            .filter(accessors::isUsable)
            .toList();
    if (methods.stream()
        .noneMatch(
            method ->
                method.getSimpleName().contentEquals("build")
                    && method.getParameters().isEmpty())) {
      return Optional.empty();
    }
    List<Taken> taken = new ArrayList<>();
    CodeBlock.Builder body =
        CodeBlock.builder().add("values -> {\nvar builder = $T.builder();\n", managed.className());
    for (Attribute attribute : managed.attributes().values()) {
      if ((writable.contains(attribute.name()) || !managed.isEntity())
          && !(attribute.storage() instanceof Storage.Many)) {
        methods.stream()
            .filter(
                method ->
                    method.getSimpleName().contentEquals(attribute.name())
                        && method.getParameters().size() == 1)
            .findFirst()
            .ifPresent(
                method -> {
                  taken.add(new Taken(attribute.name(), attribute.type()));
                  body.add(
                      "values.<$T>pass($S, builder::$L);\n",
                      Mirrors.typeName(attribute.type()).box(),
                      attribute.name(),
                      attribute.name());
                });
      }
    }
    return Optional.of(described(taken, body.add("return builder.build();\n}").build()));
  }

  private boolean fits(Attribute attribute, TypeMirror parameter) {
    TypeMirror value = context.mirrors.boxed(valueOf(attribute));
    return !Mirrors.hasRawPart(parameter)
        && parameter.getKind() != TypeKind.TYPEVAR
        && context.mirrors.types().isSubtype(value, context.mirrors.boxed(parameter));
  }

  /** A relation may be declared as an interface, and holds its target entity. */
  private static TypeMirror valueOf(Attribute attribute) {
    return attribute.storage() instanceof Storage.Entity entity
        ? entity.target().asType()
        : attribute.type();
  }

  private static Constructor described(List<Taken> taken, CodeBlock maker) {
    CodeBlock names =
        taken.stream()
            .map(each -> CodeBlock.of(",$W$S", each.name()))
            .collect(CodeBlock.joining(""));
    return new Constructor(
        taken.stream().map(Taken::name).toList(),
        CodeBlock.of("constructor($L$L)", maker, names),
        false);
  }

  /** A way to make objects, with the attributes that it takes and the call that declares it. */
  record Constructor(List<String> attributes, CodeBlock code, boolean isExact) {}

  /** An attribute that a parameter takes. */
  private record Taken(String name, TypeMirror type) {
    CodeBlock argument() {
      String zero =
          switch (type.getKind()) {
            case BOOLEAN -> "false";
            case INT -> "0";
            case LONG, FLOAT, DOUBLE, SHORT, BYTE, CHAR ->
                "(" + type.getKind().name().toLowerCase(Locale.ROOT) + ") 0";
            default -> "null";
          };
      return CodeBlock.of("$Zvalues.<$T>get($S, $L)", Mirrors.typeName(type).box(), name, zero);
    }
  }
}
