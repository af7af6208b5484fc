package io.github.tayberry.processor.internal.mirror;

import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** JavaBeans naming. */
public final class Accessors {
  private Accessors() {}

  /** The property that a method reads, if it is shaped like a getter. */
  public static Optional<String> propertyOf(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    int prefix =
        name.startsWith("get")
            ? 3
            : name.startsWith("is") && isBoolean(method.getReturnType()) ? 2 : 0;
    if (prefix == 0
        || name.length() == prefix
        || Character.isLowerCase(name.charAt(prefix))
        || !isReader(method)) {
      return Optional.empty();
    }
    return Optional.of(propertyNamed(name.substring(prefix)));
  }

  /** The property that the rest of an accessor's name stands for. */
  public static String propertyNamed(String suffix) {
    boolean acronym = suffix.length() > 1 && Character.isUpperCase(suffix.charAt(1));
    return acronym ? suffix : Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1);
  }

  /**
   * Whether a method reads the property: as {@code getName()}, {@code isName()} or {@code name()}.
   */
  public static boolean reads(ExecutableElement method, String property) {
    String name = method.getSimpleName().toString();
    return isReader(method)
        && (name.equals(property)
            || name.equals("get" + capitalized(property))
            || name.equals("is" + capitalized(property)));
  }

  public static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** A class's name as a variable's: {@code URLRule} gives {@code urlRule}. */
  public static String decapitalized(String name) {
    int end = 1;
    while (end < name.length()
        && Character.isUpperCase(name.charAt(end))
        && (end + 1 == name.length() || !Character.isLowerCase(name.charAt(end + 1)))) {
      end++;
    }
    return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
  }

  private static boolean isReader(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID
        && !method.getModifiers().contains(Modifier.STATIC);
  }

  private static boolean isBoolean(TypeMirror type) {
    return type.getKind() == TypeKind.BOOLEAN || Mirrors.nameOf(type).equals("java.lang.Boolean");
  }
}
