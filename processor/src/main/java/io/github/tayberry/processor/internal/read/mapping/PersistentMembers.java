package io.github.tayberry.processor.internal.read.mapping;

import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Finds which fields and getters of a class are persistent, by JPA's rules of access. */
final class PersistentMembers {
  private PersistentMembers() {}

  /** The default access of a class: where its key is mapped, or for an embeddable its owner's. */
  static boolean usesProperties(TypeElement type, boolean ownerUsesProperties) {
    if (type.getKind() == ElementKind.RECORD) {
      return false;
    }
    boolean entity = Declarations.isEntity(type);
    for (TypeElement each : Mirrors.lineage(type)) {
      for (Element member : each.getEnclosedElements()) {
        Annotations annotations = Annotations.of(member);
        boolean decides =
            entity
                ? annotations.hasJpa("Id", "EmbeddedId")
                : annotations.hasAnyJpa() && !annotations.hasJpa("Transient");
        if (decides && !(member instanceof TypeElement) && !annotations.hasJpa("Access")) {
          return member.getKind() == ElementKind.METHOD;
        }
      }
    }
    return !entity && ownerUsesProperties;
  }

  /** For each attribute, the member that maps it and then its counterpart, if it has one. */
  static Map<String, List<Element>> of(TypeElement type, boolean defaultsToProperties) {
    Map<String, List<Element>> found = new HashMap<>();
    for (TypeElement each : Mirrors.lineage(type)) {
      Annotations onClass = Annotations.of(each);
      if (!each.equals(type) && !onClass.hasJpa("Entity", "MappedSuperclass", "Embeddable")) {
        continue;
      }
      boolean byProperty = accessIn(onClass).map("PROPERTY"::equals).orElse(defaultsToProperties);
      List<VariableElement> fields = ElementFilter.fieldsIn(each.getEnclosedElements());
      Map<String, ExecutableElement> getters = new HashMap<>();
      for (ExecutableElement method : ElementFilter.methodsIn(each.getEnclosedElements())) {
        Accessors.propertyOf(method).ifPresent(name -> getters.put(name, method));
      }
      for (VariableElement field : fields) {
        String name = field.getSimpleName().toString();
        if (isPersistent(field, !byProperty, "FIELD")) {
          found.put(
              name,
              Stream.<Element>concat(Stream.of(field), Stream.ofNullable(getters.get(name)))
                  .toList());
        }
      }
      getters.forEach(
          (name, getter) -> {
            // An override with no mapping of its own leaves the superclass's in force.
            boolean bareOverride = found.containsKey(name) && !Annotations.of(getter).hasAnyJpa();
            if (isPersistent(getter, byProperty, "PROPERTY") && !bareOverride) {
              found.put(
                  name,
                  Stream.<Element>concat(
                          Stream.of(getter),
                          fields.stream()
                              .filter(field -> field.getSimpleName().contentEquals(name)))
                      .toList());
            }
          });
    }
    return found;
  }

  private static boolean isPersistent(Element member, boolean byDefault, String access) {
    Annotations annotations = Annotations.of(member);
    return !member.getModifiers().contains(Modifier.STATIC)
        && !member.getModifiers().contains(Modifier.TRANSIENT)
        && !annotations.hasJpa("Transient")
        && !annotations.hasHibernate("Parent")
        && (byDefault || accessIn(annotations).filter(access::equals).isPresent());
  }

  private static Optional<String> accessIn(Annotations annotations) {
    return annotations.jpa("Access").map(access -> access.constant("value"));
  }
}
