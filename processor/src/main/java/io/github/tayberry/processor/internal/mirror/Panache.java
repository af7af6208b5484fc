package io.github.tayberry.processor.internal.mirror;

import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * Quarkus's Panache, which turns each use of an entity's public field into a call of an accessor.
 */
public final class Panache {
  private Panache() {}

  /**
   * Whether the build rewrites access to a field, so that it is safe on a lazy proxy and is seen by
   * dirty tracking.
   */
  public static boolean rewrites(VariableElement field, Mirrors mirrors) {
    return field.getModifiers().contains(Modifier.PUBLIC)
        && mirrors.find("io.quarkus.hibernate.orm.panache.PanacheEntityBase", field).isPresent();
  }

  /** Whether the application uses Tayberry's own extension for Quarkus. */
  public static boolean hasExtension(Element from, Mirrors mirrors) {
    return mirrors.find("io.github.tayberry.quarkus.RequestContextCustomizer", from).isPresent();
  }
}
