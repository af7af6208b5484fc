package io.github.tayberry.processor.internal.diagnostic;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * A reported problem, in names, which outlive the compiler's elements.
 *
 * @param arguments what the problem's message was filled with
 * @param trail the element at fault, and then those that were being read, innermost first
 */
public record Finding(Problem problem, List<String> arguments, String message, List<String> trail) {
  /** An element's name in a trail. */
  public static String nameOf(Element element) {
    Element owner = element.getEnclosingElement();
    if (element instanceof TypeElement type) {
      return type.getQualifiedName().toString();
    }
    return (owner == null ? "" : nameOf(owner) + "#") + element.getSimpleName();
  }
}
