package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches entity objects with the tuples of their rows, without reading any of their members. */
public record EntityKeys(EntityInfo entity) {
  /** What to select and compare, so that it equals {@link #of} for the row's entity. */
  public List<Term> columns(Source.OfEntity rows) {
    if (entity.key().size() > 1) {
      return List.of(Term.of("id({0})", Term.self(rows)));
    }
    return isDerived() ? List.of(Term.self(rows)) : rows.key();
  }

  /** The key of an entity, or null if it has none yet. */
  public @Nullable Key of(Object instance, EntityManager entityManager) {
    Object key =
        entityManager.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(instance);
    if (key != null && isDerived()) {
      key =
          entityManager.contains(instance)
              ? instance
              : entityManager.getReference(entity.type(), key);
    }
    return key == null ? null : Key.of(List.of(key));
  }

  /** A key that is one relation has no id class to compare, so the managed entity stands for it. */
  private boolean isDerived() {
    return entity.key().size() == 1 && entity.key().get(0).path().contains(".");
  }
}
