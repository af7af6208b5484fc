package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.UnitOfWork;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.plan.EntityType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which current members of the relations that a write replaces the caller sees and may change. */
final class Members {
  private final Map<EntityType<?, ?>, Set<Object>> hidden = new HashMap<>();
  private final Map<EntityType<?, ?>, Set<Object>> readOnly = new HashMap<>();

  /** Asks the rules, before any edit is applied. */
  Members(FieldExecution execution, UnitOfWork work, RowFinder finder, List<Edit> edits) {
    Map<EntityType<?, ?>, List<Object>> byType = new LinkedHashMap<>();
    for (Edit edit : edits) {
      Object entity = edit.existing();
      edit.links.forEach(
          (relation, links) -> {
            boolean displaces =
                relation.own().isMany()
                    || relation.holdsForeignKeyInTarget()
                    || relation.own().isRemovingOrphans();
            if (entity != null && displaces && (links.set != null || !links.remove.isEmpty())) {
              byType
                  .computeIfAbsent(relation.target(), type -> new ArrayList<>())
                  .addAll(
                      work.mappingOf(entity).association(relation.attribute()).membersOf(entity));
            }
          });
    }
    byType.forEach(
        (type, all) -> {
          Set<Object> unseen = without(all, finder.passing(type, all, false));
          hidden.put(type, unseen);
          readOnly.put(
              type,
              execution.services().catalog().hasWriteRules(type)
                  ? without(all, finder.passing(type, all, true))
                  : unseen);
        });
  }

  boolean isHidden(EntityType<?, ?> type, Object member) {
    return hidden.containsKey(type) && hidden.get(type).contains(member);
  }

  boolean isReadOnly(EntityType<?, ?> type, Object member) {
    return readOnly.containsKey(type) && readOnly.get(type).contains(member);
  }

  private static Set<Object> without(List<Object> all, Set<Object> passing) {
    return Entities.setOf(all.stream().filter(member -> !passing.contains(member)).toList());
  }
}
