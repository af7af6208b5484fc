package io.github.tayberry.processor.internal.mirror;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * One use of an annotation, read by name, so that the processor loads none of the user's classes.
 */
public record Annotation(AnnotationMirror mirror, Element annotated) {
  public TypeElement type() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  /** Whether the member was written out. */
  public boolean isSet(String member) {
    return written(member) != null;
  }

  public String string(String member) {
    return value(member).toString();
  }

  public boolean flag(String member) {
    return Boolean.TRUE.equals(value(member));
  }

  public int integer(String member) {
    return value(member) instanceof Integer number ? number : unresolved();
  }

  public List<String> strings(String member) {
    return values(member).stream().map(Object::toString).toList();
  }

  /** The name of an enum constant. */
  public String constant(String member) {
    return nameOf(value(member));
  }

  public List<String> constants(String member) {
    return values(member).stream().map(this::nameOf).toList();
  }

  /** A class literal, or nothing for {@code void.class}. */
  public Optional<TypeElement> classValue(String member) {
    Object value = value(member);
    return value instanceof TypeMirror type && type.getKind() == TypeKind.VOID
        ? Optional.empty()
        : Optional.of(classOf(value));
  }

  public List<TypeElement> classes(String member) {
    return values(member).stream().map(this::classOf).toList();
  }

  public Annotation nested(String member) {
    return new Annotation((AnnotationMirror) value(member), annotated);
  }

  public List<Annotation> nestedList(String member) {
    return values(member).stream()
        .map(value -> new Annotation((AnnotationMirror) value, annotated))
        .toList();
  }

  /** The member's value or default, in the form that {@link AnnotationValue#getValue} gives. */
  public Object value(String member) {
    AnnotationValue value = written(member);
    if (value == null) {
      for (ExecutableElement method : ElementFilter.methodsIn(type().getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(member)) {
          value = method.getDefaultValue();
        }
      }
    }
    return value == null || "<error>".equals(value.getValue()) ? unresolved() : value.getValue();
  }

  public List<Object> values(String member) {
    return value(member) instanceof List<?> items
        ? items.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
        : List.of(value(member));
  }

  private @Nullable AnnotationValue written(String member) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return entry.getValue();
      }
    }
    return null;
  }

  private String nameOf(Object value) {
    return value instanceof VariableElement constant
        ? constant.getSimpleName().toString()
        : unresolved();
  }

  private TypeElement classOf(Object value) {
    if (value instanceof TypeMirror type && type.getKind() != TypeKind.ERROR) {
      if (type instanceof DeclaredType declared) {
        return (TypeElement) declared.asElement();
      }
      throw Problem.CONFLICTING_SETTINGS.at(
          annotated, type + " is not a class. Name a class or an interface.");
    }
    return unresolved();
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // It only throws.
  private <T> T unresolved() {
    throw new Unresolved(annotated);
  }
}
