package io.github.tayberry.internal.hql;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.List;

/**
 * A statement as text.
 *
 * @param parameters the values of {@code ?1}, {@code ?2} and so on
 */
public record Rendered(String hql, List<Object> parameters) {
  public <R> TypedQuery<R> bind(EntityManager entityManager, Class<R> type) {
    TypedQuery<R> query = entityManager.createQuery(hql, type);
    for (int index = 0; index < parameters.size(); index++) {
      query.setParameter(index + 1, parameters.get(index));
    }
    return query;
  }
}
