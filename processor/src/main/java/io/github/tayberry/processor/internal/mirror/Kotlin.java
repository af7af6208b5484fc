package io.github.tayberry.processor.internal.mirror;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** How Kotlin's declarations look from Java, in kapt's stubs and in class files. */
public final class Kotlin {
  private Kotlin() {}

  /** Whether a class is a companion object, which its outer class holds in a field of its name. */
  public static boolean isCompanion(Element type) {
    return type instanceof TypeElement
        && type.getEnclosingElement() instanceof TypeElement outer
        && Annotations.of(outer).named(KotlinSignatures.METADATA).isPresent()
        && ElementFilter.fieldsIn(outer.getEnclosedElements()).stream()
            .anyMatch(
                field ->
                    field.getModifiers().contains(Modifier.STATIC)
                        && field.getSimpleName().equals(type.getSimpleName()));
  }

  /**
   * The methods of a class's companion object, less those that the class repeats as static ones.
   */
  public static Stream<ExecutableElement> companionMethodsOf(TypeElement type) {
    return ElementFilter.typesIn(type.getEnclosedElements()).stream()
        .filter(Kotlin::isCompanion)
        .flatMap(companion -> ElementFilter.methodsIn(companion.getEnclosedElements()).stream())
        .filter(method -> Annotations.of(method).named("kotlin.jvm.JvmStatic").isEmpty());
  }

  /** The class that declares a method, itself or in its companion object. */
  public static TypeElement classOf(ExecutableElement method) {
    TypeElement owner = Mirrors.ownerOf(method);
    return isCompanion(owner) ? (TypeElement) requireNonNull(owner.getEnclosingElement()) : owner;
  }

  /** A class's own members, and its companion object's methods. */
  public static Stream<Element> membersOf(TypeElement type) {
    return Stream.concat(type.getEnclosedElements().stream(), companionMethodsOf(type));
  }

  /**
   * Whether a method is one of the shorter forms that {@code @JvmOverloads} adds, with its
   * annotations.
   */
  public static boolean isOverload(ExecutableElement method) {
    return hasOverloads(method)
        && ElementFilter.methodsIn(Mirrors.ownerOf(method).getEnclosedElements()).stream()
            .anyMatch(
                other ->
                    hasOverloads(other)
                        && other.getSimpleName().equals(method.getSimpleName())
                        && other.getParameters().size() > method.getParameters().size());
  }

  /** Whether a signature has kapt's stand-in for a class that has not been generated yet. */
  public static boolean hasStandIn(ExecutableElement method) {
    return Stream.concat(
            Stream.of(method.getReturnType()), method.getParameters().stream().map(Element::asType))
        .anyMatch(type -> type.toString().contains("error.NonExistentClass"));
  }

  public static boolean suspends(ExecutableElement method) {
    return method.getParameters().stream()
        .anyMatch(
            parameter ->
                Mirrors.nameOf(parameter.asType()).equals("kotlin.coroutines.Continuation"));
  }

  private static boolean hasOverloads(ExecutableElement method) {
    return Annotations.of(method).named("kotlin.jvm.JvmOverloads").isPresent();
  }
}
