package io.github.tayberry.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** One generated class while it is being written, with the constants for its value types. */
final class SourceClass {
  private static final Set<String> INHERITED =
      Set.of(
          "and or not allOf anyOf build builder toBuilder equals getClass hashCode toString clone finalize notify notifyAll wait"
              .split(" ", -1));

  final ClassName name;
  final TypeElement origin;
  final TypeSpec.Builder type;
  private final Map<CodeBlock, FieldSpec> constants = new LinkedHashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final NameAllocator constantNames = new NameAllocator();

  SourceClass(ClassName name, TypeElement origin, String javadoc, Object... arguments) {
    this.name = name;
    this.origin = origin;
    this.type =
        TypeSpec.classBuilder(name)
            .addJavadoc(javadoc + "\n", arguments)
            .addAnnotation(Spi.GENERATED)
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addOriginatingElement(origin);
  }

  static MethodSpec.Builder publicStatic(String name, String javadoc, Object... arguments) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(javadoc + "\n", arguments)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
  }

  /**
   * A variable's name for an instance of a class, clear of the names that generated methods use.
   */
  static String variableFor(ClassName type) {
    String name = Accessors.decapitalized(type.simpleName());
    return SourceVersion.isKeyword(name)
            || Set.of("call", "fields", "query", "value", "input", "direction", "generated")
                .contains(name)
        ? name + "Row"
        : name;
  }

  /**
   * A method's name for a field of a filter, an order or an input, clear of those that they
   * inherit.
   */
  static String memberFor(String field) {
    return SourceVersion.isKeyword(field) || INHERITED.contains(field) ? field + "_" : field;
  }

  SourceClass withoutInstances() {
    type.addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    return this;
  }

  /** Adds a public constant, which comes after the value types that it may use. */
  void addConstant(TypeName constantType, String constant, String javadoc, CodeBlock value) {
    fields.add(
        FieldSpec.builder(constantType, constant, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc(javadoc + "\n")
            .initializer(value)
            .build());
  }

  /** The runtime's {@code ValueType} for a value. */
  CodeBlock valueType(ValueTypeModel value) {
    if (value.constantName().isEmpty()) {
      return value.code();
    }
    String wanted =
        value.constantName().replaceAll("([a-z0-9])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT)
            + "_TYPE";
    FieldSpec constant =
        constants.computeIfAbsent(
            CodeBlock.of("$T $L", value.javaType(), value.code()),
            key ->
                FieldSpec.builder(
                        ParameterizedTypeName.get(Spi.VALUE_TYPE, value.javaType()),
                        constantNames.newName(wanted),
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer("$>$>$Z$L$<$<", value.code())
                    .build());
    return CodeBlock.of("$N", constant);
  }

  /** The runtime's {@code Input} for an input type. */
  CodeBlock input(Input input) {
    if (input instanceof Input.Many many) {
      return CodeBlock.of(
          "$T.$L($L)", Spi.value("Inputs"), many.isSet() ? "set" : "list", input(many.element()));
    }
    return input instanceof Input.Leaf leaf
        ? valueType(leaf.value())
        : ((Input.Composite) input).reader();
  }

  /** Reads an argument or an input field from an {@code InputObject}. */
  CodeBlock read(String object, Argument argument) {
    return CodeBlock.of(
        "$L.$L($S, $L)",
        object,
        argument.type().absence().readMethod(),
        argument.name(),
        input(argument.type().input()));
  }

  TypeSpec build() {
    return type.addFields(constants.values()).addFields(fields).build();
  }

  /** A resolver. A reference would link its return type, which may be hidden in its own package. */
  CodeBlock resolver(ClassName host, String method) {
    return CodeBlock.of(
        host.packageName().equals(name.packageName()) ? "$T::$L" : "call -> $T.$L(call)",
        host,
        method);
  }
}
