package io.github.tayberry.processor.internal.read.mutation;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Chooses the constructor with which generated code makes an entity or an embeddable. */
record Constructors(TypeContext context, ManagedClass managed, EntityAccessors accessors) {
  /** The reachable constructor that takes the most of the writable attributes, and nothing else. */
  Optional<Constructor> best(Set<String> writable) {
    TypeElement type = managed.element();
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      return Optional.empty();
    }
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(accessors::isUsable)
        .map(this::attributesTakenBy)
        .flatMap(Optional::stream)
        .filter(
            taken ->
                isRecord
                    ? taken.size() == type.getRecordComponents().size()
                    : taken.stream().allMatch(attribute -> writable.contains(attribute.name())))
        .max(
            Comparator.<List<Attribute>>comparingInt(List::size)
                .thenComparing(taken -> taken.stream().map(Attribute::name).collect(joining(","))))
        .map(
            taken ->
                new Constructor(
                    taken.stream().map(Attribute::name).toList(), construction(taken, writable)));
  }

  private List<CodeBlock> construction(List<Attribute> taken, Set<String> writable) {
    CodeBlock arguments =
        taken.stream()
            .map(
                attribute ->
                    CodeBlock.of(
                        "$Zvalues.<$T>get($S, $L)",
                        Mirrors.typeName(attribute.type()).box(),
                        attribute.name(),
                        zeroOf(attribute.type())))
            .collect(CodeBlock.joining(", "));
    CodeBlock names =
        taken.stream()
            .map(attribute -> CodeBlock.of(",$W$S", attribute.name()))
            .collect(CodeBlock.joining(""));
    List<CodeBlock> statements =
        new ArrayList<>(
            List.of(
                CodeBlock.of(
                    "constructor(values -> new $T($L)$L)", managed.className(), arguments, names)));
    // An embeddable with no setters is changed by making another.
    boolean immutable =
        !managed.isEntity()
            && !taken.isEmpty()
            && taken.size() == managed.attributes().size()
            && taken.stream().allMatch(attribute -> accessors.getter(attribute).isPresent());
    if (immutable
        && taken.stream()
            .filter(attribute -> writable.contains(attribute.name()))
            .anyMatch(attribute -> accessors.setter(attribute).isEmpty())) {
      taken.forEach(
          attribute ->
              statements.add(
                  CodeBlock.of(
                      "carried($S, $L)",
                      attribute.name(),
                      accessors.getter(attribute).orElseThrow())));
    }
    return statements;
  }

  private Optional<List<Attribute>> attributesTakenBy(ExecutableElement constructor) {
    List<Attribute> taken = new ArrayList<>();
    List<? extends RecordComponentElement> components = managed.element().getRecordComponents();
    for (VariableElement parameter : Parameters.of(constructor)) {
      String name =
          taken.size() < components.size()
              ? components.get(taken.size()).getSimpleName().toString()
              : context.facts.parameterName(parameter).orElse("");
      Attribute attribute = managed.attributes().get(name);
      if (attribute == null
          || attribute.storage() instanceof Storage.Many
          || !Mirrors.typeName(parameter.asType())
              .box()
              .equals(Mirrors.typeName(attribute.type()).box())) {
        return Optional.empty();
      }
      taken.add(attribute);
    }
    return Optional.of(taken);
  }

  private static String zeroOf(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "false";
      case INT -> "0";
      case LONG, FLOAT, DOUBLE, SHORT, BYTE, CHAR ->
          "(" + type.getKind().name().toLowerCase(Locale.ROOT) + ") 0";
      default -> "null";
    };
  }

  /**
   * A way to make objects, with the attributes that it takes and the statements that declare it.
   */
  record Constructor(List<String> attributes, List<CodeBlock> code) {}
}
