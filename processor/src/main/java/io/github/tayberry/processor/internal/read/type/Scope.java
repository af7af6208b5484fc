package io.github.tayberry.processor.internal.read.type;

import io.github.tayberry.processor.internal.model.TypeHead;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The type that a method's field is on.
 *
 * @param self the class of the field's parent, or null on a root type
 * @param stored the type, if it is over an entity or an embeddable
 */
public record Scope(String typeName, @Nullable TypeElement self, @Nullable TypeHead stored) {
  public static Scope of(TypeHead head) {
    return new Scope(head.name(), head.managed().element(), head);
  }

  public static Scope root(String typeName) {
    return new Scope(typeName, null, null);
  }
}
