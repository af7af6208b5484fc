package io.github.tayberry.walker;

import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import jakarta.persistence.metamodel.Type;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;

/** Reads and sets attributes past their classes' methods, where there is a field to use. */
final class Members {
  private Members() {}

  /** A type's attributes by name, with the parts of an {@code @IdClass}. */
  static List<Attribute<?, ?>> of(ManagedType<?> type) {
    Map<String, Attribute<?, ?>> all = new TreeMap<>();
    type.getAttributes().forEach(each -> all.put(each.getName(), each));
    if (type instanceof EntityType<?> entity && !entity.hasSingleIdAttribute()) {
      try {
        Stream.ofNullable(entity.getIdClassAttributes())
            .flatMap(Set::stream)
            .forEach(each -> all.putIfAbsent(each.getName(), each));
      } catch (IllegalArgumentException noIdClass) {
        // Its key is a relation or several attributes, which are among the others.
      }
    }
    return List.copyOf(all.values());
  }

  /** The type of an attribute's value, or of its collection's members. */
  static Type<?> targetOf(Attribute<?, ?> attribute) {
    return attribute instanceof PluralAttribute<?, ?, ?> plural
        ? plural.getElementType()
        : ((SingularAttribute<?, ?>) attribute).getType();
  }

  static AnnotatedElement mappingOf(Attribute<?, ?> attribute) {
    return (AnnotatedElement) attribute.getJavaMember();
  }

  static boolean isInverse(Attribute<?, ?> attribute) {
    AnnotatedElement mapping = mappingOf(attribute);
    return Stream.of(
            Stream.ofNullable(mapping.getAnnotation(OneToOne.class)).map(OneToOne::mappedBy),
            Stream.ofNullable(mapping.getAnnotation(OneToMany.class)).map(OneToMany::mappedBy),
            Stream.ofNullable(mapping.getAnnotation(ManyToMany.class)).map(ManyToMany::mappedBy))
        .flatMap(each -> each)
        .anyMatch(mappedBy -> !mappedBy.isEmpty());
  }

  static @Nullable Object get(Object holder, Attribute<?, ?> attribute) {
    Object owner = Hibernate.unproxy(holder);
    try {
      if (attribute.getJavaMember() instanceof Method getter) {
        getter.setAccessible(true);
        return getter.invoke(owner);
      }
      return field(owner.getClass(), attribute.getName()).orElseThrow().get(owner);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Cannot read " + attribute.getName(), failure);
    }
  }

  static void set(Object holder, Attribute<?, ?> attribute, Object value) {
    Object owner = Hibernate.unproxy(holder);
    try {
      Optional<Field> field = field(owner.getClass(), attribute.getName());
      if (field.isPresent()) {
        field.get().set(owner, value);
        return;
      }
      Method getter = (Method) attribute.getJavaMember();
      Method setter =
          getter
              .getDeclaringClass()
              .getDeclaredMethod(
                  getter.getName().replaceFirst("get|is", "set"), getter.getReturnType());
      setter.setAccessible(true);
      setter.invoke(owner, value);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Cannot set " + attribute.getName(), failure);
    }
  }

  /** An instance, with these values if it is a record. */
  static Object make(Class<?> type, Map<String, Object> values) {
    try {
      List<RecordComponent> parts =
          type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          parts.stream().map(part -> values.get(part.getName())).toArray());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Cannot make a " + type.getSimpleName(), failure);
    }
  }

  private static Optional<Field> field(Class<?> type, String name) {
    Optional<Field> found =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(each -> Stream.of(each.getDeclaredFields()))
            .filter(each -> each.getName().equals(name))
            .findFirst();
    found.ifPresent(field -> field.setAccessible(true));
    return found;
  }
}
