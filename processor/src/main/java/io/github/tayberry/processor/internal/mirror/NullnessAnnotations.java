package io.github.tayberry.processor.internal.mirror;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the annotations that allow or forbid null, whichever library they are from. */
final class NullnessAnnotations {
  private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull");
  private static final Set<String> NON_NULL =
      Set.of("NonNull", "Nonnull", "NotNull", "NotBlank", "NotEmpty");

  private NullnessAnnotations() {}

  /**
   * Each annotated place in a member's type, as "?" or "!" and a path of type-argument positions.
   */
  static String typeUseMarks(Element member) {
    StringJoiner marks = new StringJoiner(" ");
    if (!(member instanceof TypeElement)) {
      addMarks(
          member instanceof ExecutableElement method ? method.getReturnType() : member.asType(),
          "",
          marks);
    }
    return marks.toString();
  }

  private static void addMarks(TypeMirror type, String path, StringJoiner marks) {
    markOf(type.getAnnotationMirrors())
        .ifPresent(nullable -> marks.add((nullable ? "?" : "!") + path));
    if (type.getKind() == TypeKind.ARRAY) {
      addMarks(((ArrayType) type).getComponentType(), path + "0", marks);
    } else if (type.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      for (int index = 0; index < arguments.size(); index++) {
        addMarks(arguments.get(index), path + index, marks);
      }
    }
  }

  /** True for an annotation that allows null, and false for one that forbids it. */
  static Optional<Boolean> markOf(List<? extends AnnotationMirror> annotations) {
    for (AnnotationMirror annotation : annotations) {
      String name = annotation.getAnnotationType().asElement().getSimpleName().toString();
      // A constraint in a validation group holds only some of the time.
      boolean grouped =
          annotation.getElementValues().keySet().stream()
              .anyMatch(member -> member.getSimpleName().contentEquals("groups"));
      if (NULLABLE.contains(name) || (NON_NULL.contains(name) && !grouped)) {
        return Optional.of(NULLABLE.contains(name));
      }
    }
    return Optional.empty();
  }

  static boolean isNullMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      Annotations annotations = Annotations.of(scope);
      if (annotations.named("org.jspecify.annotations.NullUnmarked").isPresent()) {
        return false;
      }
      if (annotations.named("org.jspecify.annotations.NullMarked").isPresent()) {
        return true;
      }
    }
    return false;
  }
}
