package io.github.tayberry.processor.internal.read.mapping;

import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the collections whose members can be read by their foreign key, with no join to the owner.
 * Whatever could make a collection differ from the rows that refer to its owner rules it out.
 */
public final class Inverses {
  private Inverses() {}

  /** The name of the members' reference to the owner, by the name of each such collection. */
  public static Map<String, String> of(ManagedClass owner, Mappings mappings) {
    Map<String, String> inverses = new HashMap<>();
    if (owner.singleId().filter(id -> id.storage() instanceof Storage.Basic).isEmpty()
        || owner.guarded()
        || owner.restricted()) {
      return inverses;
    }
    for (Attribute collection : owner.attributes().values()) {
      if (collection.storage() instanceof Storage.Many many
          && many.member() instanceof Storage.Entity member
          && many.mapKey() == null
          && !many.indexed()
          && isPlain(collection, "OneToMany")) {
        ManagedClass members = mappings.of(member.target());
        Attribute back = members.attributes().get(Mappings.mappedBy(collection));
        if (back != null && !members.guarded() && refersTo(owner, back)) {
          inverses.put(collection.name(), back.name());
        }
      }
    }
    return inverses;
  }

  private static boolean refersTo(ManagedClass owner, Attribute reference) {
    return reference.storage() instanceof Storage.Entity entity
        && entity.target().equals(owner.element())
        && !reference.isId()
        && isPlain(reference, "ManyToOne");
  }

  private static boolean isPlain(Attribute relation, String kind) {
    return Annotations.of(relation.element()).jpa(kind).isPresent()
        && relation.members().stream()
            .flatMap(member -> member.getAnnotationMirrors().stream())
            .map(annotation -> annotation.getAnnotationType().asElement().toString())
            .noneMatch(name -> name.startsWith("org.hibernate."));
  }
}
