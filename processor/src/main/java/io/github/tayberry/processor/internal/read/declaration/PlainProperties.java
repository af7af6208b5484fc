package io.github.tayberry.processor.internal.read.declaration;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The readable properties of a plain class: record components, getters and accessible fields. */
public final class PlainProperties {
  private PlainProperties() {}

  /** For each property, the field behind it if there is one, and last the member that reads it. */
  public static Map<String, List<Element>> of(TypeElement type, Mirrors mirrors) {
    Map<String, List<Element>> found = new TreeMap<>();
    Map<String, VariableElement> fields = new HashMap<>();
    for (TypeElement each : Mirrors.lineage(type)) {
      ElementFilter.fieldsIn(each.getEnclosedElements()).stream()
          .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
          .forEach(field -> fields.put(field.getSimpleName().toString(), field));
    }
    fields.forEach(
        (name, field) -> {
          if (!field.getModifiers().contains(Modifier.PRIVATE)) {
            found.put(name, List.of(field));
          }
        });
    for (ExecutableElement method : Declarations.methodsOf(type, mirrors)) {
      String name =
          Accessors.propertyOf(method)
              .filter(property -> !fields.containsKey(method.getSimpleName().toString()))
              .orElse(method.getSimpleName().toString());
      boolean isProperty =
          !name.contentEquals(method.getSimpleName())
              || fields.containsKey(name)
              || method.getModifiers().contains(Modifier.ABSTRACT);
      if (isProperty
          && Accessors.reads(method, name)
          && !method.getModifiers().contains(Modifier.PRIVATE)) {
        found.put(
            name,
            Stream.<Element>concat(Stream.ofNullable(fields.get(name)), Stream.of(method))
                .toList());
      }
    }
    if (type.getKind() != ElementKind.RECORD) {
      return found;
    }
    Map<String, List<Element>> components = new LinkedHashMap<>();
    type.getRecordComponents()
        .forEach(
            component ->
                components.put(
                    component.getSimpleName().toString(),
                    requireNonNull(found.get(component.getSimpleName().toString()))));
    return components;
  }
}
