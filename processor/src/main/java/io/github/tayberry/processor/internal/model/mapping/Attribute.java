package io.github.tayberry.processor.internal.model.mapping;

import io.github.tayberry.processor.internal.mirror.Annotations;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/**
 * A persistent attribute.
 *
 * @param members the field or getter that carries the mapping, and then the other if there is one
 * @param type the declared type, with type variables filled in
 * @param required whether the mapping or an annotation rules null out
 */
public record Attribute(
    String name,
    List<Element> members,
    TypeMirror type,
    Storage storage,
    boolean required,
    boolean isId) {
  private static final Set<String> TAKEN =
      Set.of(
          "select",
          "exists",
          "getClass",
          "hashCode",
          "toString",
          "clone",
          "finalize",
          "notify",
          "notifyAll",
          "wait");

  public Element element() {
    return members.get(0);
  }

  public boolean isVersion() {
    return Annotations.of(element()).hasJpa("Version");
  }

  /** The attribute's method in the generated paths class. */
  public String accessor() {
    return SourceVersion.isKeyword(name) || TAKEN.contains(name) ? name + "_" : name;
  }
}
