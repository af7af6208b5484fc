package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the ways in which generated code can set a class's properties. */
public final class Setters {
  private Setters() {}

  /**
   * For each property, its setter, or failing that its field, if {@code fromPackage} reaches it.
   */
  public static Map<String, Element> of(TypeElement type, String fromPackage, Mirrors mirrors) {
    Map<String, Element> setters = new HashMap<>();
    Predicate<Element> usable =
        member ->
            !member.getModifiers().contains(Modifier.STATIC)
                && (member.getModifiers().contains(Modifier.PUBLIC)
                    || mirrors.isAccessible(member, fromPackage));
    for (TypeElement each : Mirrors.lineage(type)) {
      ElementFilter.fieldsIn(each.getEnclosedElements()).stream()
          .filter(field -> usable.test(field) && !field.getModifiers().contains(Modifier.FINAL))
          .forEach(field -> setters.put(field.getSimpleName().toString(), field));
    }
    for (ExecutableElement method : Declarations.methodsOf(type, mirrors)) {
      String name = method.getSimpleName().toString();
      if (name.matches("set[^a-z].*")
          && method.getParameters().size() == 1
          && method.getThrownTypes().isEmpty()
          && usable.test(method)) {
        setters.put(Accessors.propertyNamed(name.substring(3)), method);
      }
    }
    return setters;
  }

  public static TypeMirror typeOf(Element setter, TypeElement owner, Mirrors mirrors) {
    TypeMirror type = mirrors.types().asMemberOf((DeclaredType) owner.asType(), setter);
    return setter instanceof ExecutableElement
        ? ((ExecutableType) type).getParameterTypes().get(0)
        : type;
  }
}
