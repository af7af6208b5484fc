package io.github.tayberry.processor.internal.model.mapping;

import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** How an attribute is stored. */
public sealed interface Storage {
  record Basic(ValueTypeModel value) implements Storage {}

  record Embedded(TypeElement target) implements Storage {}

  /** A reference to an entity: a to-one relation, or the member of a to-many. */
  record Entity(TypeElement target) implements Storage {}

  /**
   * A collection or a map.
   *
   * @param orderBy the items of an {@code @OrderBy}, or null without one
   * @param foreignOrder an annotation whose order HQL cannot repeat, or an empty string
   */
  record Many(
      Storage member,
      @Nullable ValueTypeModel mapKey,
      boolean indexed,
      @Nullable List<String> orderBy,
      String foreignOrder)
      implements Storage {}

  /** A mapping that is left out of the paths, and is an error if it is exposed. */
  record Unsupported(String why) implements Storage {}
}
