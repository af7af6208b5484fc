package io.github.tayberry.processor.internal.scaffold;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A setter that the processor would not find or could not call. It has a name of its own, or it
 * takes a wrapper, as {@code setPrice(Money)} does for a {@code BigDecimal}. For that the
 * declaration gets a method that wraps the value, which the team can read and change.
 *
 * @param wrapper the class that it takes, or null if it takes the value itself
 * @param factory the wrapper's static method that makes one, or an empty string for its constructor
 */
record OtherSetter(String setter, TypeName value, @Nullable ClassName wrapper, String factory) {
  /** The setter, if the usual one is missing and there is just one other way. */
  static Optional<OtherSetter> of(Reading reading, TypeElement owner, Attribute attribute) {
    Mirrors mirrors = reading.mirrors();
    String usual = "set" + Accessors.capitalized(attribute.name());
    TypeMirror value =
        attribute.storage() instanceof Storage.Entity entity
            ? entity.target().asType()
            : attribute.type();
    Set<String> assigning = reading.facts().assignments().assigning(owner, attribute.name());
    List<ExecutableElement> setters =
        ElementFilter.methodsIn(mirrors.elements().getAllMembers(owner)).stream()
            .filter(
                method ->
                    method.getParameters().size() == 1
                        && !method.getModifiers().contains(Modifier.STATIC))
            .filter(
                method ->
                    nameOf(method).equals(usual)
                        || (nameOf(method).startsWith("set")
                            && assigning.contains(nameOf(method))
                            && isUsable(mirrors, method)))
            .toList();
    List<String> direct =
        setters.stream()
            .filter(method -> mirrors.types().isAssignable(value, takenBy(method)))
            .map(OtherSetter::nameOf)
            .distinct()
            .toList();
    if (attribute.storage() instanceof Storage.Many || direct.contains(usual)) {
      return Optional.empty();
    }
    List<OtherSetter> ways =
        !direct.isEmpty() || !(attribute.storage() instanceof Storage.Basic)
            ? direct.stream()
                .map(name -> new OtherSetter(name, Mirrors.typeName(value), null, ""))
                .toList()
            : setters.stream()
                .filter(method -> isUsable(mirrors, method))
                .flatMap(method -> wrapping(mirrors, method, value))
                .distinct()
                .toList();
    return ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty();
  }

  private static Stream<OtherSetter> wrapping(
      Mirrors mirrors, ExecutableElement setter, TypeMirror value) {
    return Mirrors.classOf(takenBy(setter)).stream()
        .filter(
            wrapper ->
                wrapper.getTypeParameters().isEmpty()
                    && !mirrors.packageOf(wrapper).startsWith("java.")
                    && !mirrors.elements().isDeprecated(wrapper))
        .flatMap(
            wrapper ->
                makersOf(mirrors, wrapper, value).stream()
                    .map(
                        maker ->
                            new OtherSetter(
                                nameOf(setter),
                                Mirrors.typeName(value),
                                ClassName.get(wrapper),
                                maker.getKind() == ElementKind.METHOD ? nameOf(maker) : "")));
  }

  private static String nameOf(ExecutableElement method) {
    return method.getSimpleName().toString();
  }

  /** The static method for a declaration, where there is a wrapper. */
  MethodSpec method(ClassName owner) {
    // A factory that gives null for what it does not know would have the write clear the attribute.
    CodeBlock wrapped =
        factory.isEmpty()
            ? CodeBlock.of("new $T(value)", wrapper)
            : CodeBlock.of(
                "$T.ofNullable($T.$L(value))\n.orElseThrow($T::new)",
                Optional.class,
                wrapper,
                factory,
                IllegalArgumentException.class);
    return MethodSpec.methodBuilder(setter)
        .addModifiers(Modifier.STATIC)
        .addParameter(owner, "row")
        .addParameter(value, "value")
        .addStatement(
            value.isPrimitive()
                ? CodeBlock.of("row.$L($L)", setter, wrapped)
                : CodeBlock.of("row.$L(value == null ? null : $L)", setter, wrapped))
        .build();
  }

  /** The static factories that take a value, or else the constructors that do. */
  private static List<ExecutableElement> makersOf(
      Mirrors mirrors, TypeElement wrapper, TypeMirror value) {
    Predicate<ExecutableElement> fits =
        maker ->
            isUsable(mirrors, maker)
                && maker.getParameters().size() == 1
                && mirrors.types().isSameType(mirrors.boxed(takenBy(maker)), mirrors.boxed(value));
    List<ExecutableElement> factories =
        ElementFilter.methodsIn(wrapper.getEnclosedElements()).stream()
            .filter(
                method ->
                    method.getModifiers().contains(Modifier.STATIC)
                        && mirrors.types().isSameType(method.getReturnType(), wrapper.asType()))
            .filter(fits)
            .toList();
    return factories.isEmpty() && !wrapper.getModifiers().contains(Modifier.ABSTRACT)
        ? ElementFilter.constructorsIn(wrapper.getEnclosedElements()).stream().filter(fits).toList()
        : factories;
  }

  private static boolean isUsable(Mirrors mirrors, ExecutableElement method) {
    return method.getModifiers().contains(Modifier.PUBLIC)
        && Mirrors.ownerOf(method).getModifiers().contains(Modifier.PUBLIC)
        && !mirrors.hasChecked(method.getThrownTypes())
        && !mirrors.elements().isDeprecated(method);
  }

  private static TypeMirror takenBy(ExecutableElement method) {
    return method.getParameters().get(0).asType();
  }
}
