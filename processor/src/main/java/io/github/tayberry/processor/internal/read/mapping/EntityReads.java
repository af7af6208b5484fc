package io.github.tayberry.processor.internal.read.mapping;

import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Works out which relations to load with an entity that a method takes. */
public final class EntityReads {
  private final Mappings mappings;

  public EntityReads(Mappings mappings) {
    this.mappings = mappings;
  }

  /** The checked hints in the runtime's notation, with the relations that cannot be left lazy. */
  public List<String> of(ManagedClass entity, List<String> hints, Element origin) {
    Set<String> paths = new LinkedHashSet<>();
    addUnlazy(entity, "", null, paths);
    for (String hint : hints) {
      String path = "";
      for (Attribute step : mappings.follow(entity, hint, origin)) {
        Storage storage = step.storage();
        if (storage instanceof Storage.Embedded) {
          path += step.name() + "{}.";
        } else if (!(storage instanceof Storage.Basic)) {
          path += step.name() + (storage instanceof Storage.Many ? "[]" : "");
          paths.add(path);
          path += ".";
          Storage reached = storage instanceof Storage.Many many ? many.member() : storage;
          if (reached instanceof Storage.Entity target) {
            addUnlazy(mappings.of(target.target()), path, step, paths);
          }
        }
      }
    }
    return paths.stream()
        .filter(path -> paths.stream().noneMatch(longer -> longer.startsWith(path + ".")))
        .toList();
  }

  /** Hibernate has to query for these to know whether they are null, so they are joined instead. */
  private static void addUnlazy(
      ManagedClass entity, String prefix, @Nullable Attribute cameBy, Set<String> paths) {
    for (Attribute attribute : entity.attributes().values()) {
      Annotations mapping = Annotations.of(attribute.element());
      String mappedBy =
          mapping.jpa("OneToOne").map(oneToOne -> oneToOne.string("mappedBy")).orElse("");
      boolean wayBack =
          cameBy != null
              && mappedBy.equals(cameBy.name())
              && Mappings.targetOf(attribute.storage())
                  .filter(Mirrors.ownerOf(cameBy.element())::equals)
                  .isPresent();
      boolean byOtherColumn =
          mapping.allJpa("JoinColumn").stream()
              .anyMatch(join -> join.isSet("referencedColumnName"));
      if (attribute.storage() instanceof Storage.Entity
          && !wayBack
          && (!mappedBy.isEmpty() || byOtherColumn || mapping.hasHibernate("NotFound"))) {
        paths.add(prefix + attribute.name());
      }
    }
  }
}
