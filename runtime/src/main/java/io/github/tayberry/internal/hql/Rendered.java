package io.github.tayberry.internal.hql;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A statement as text.
 *
 * @param parameters the values of {@code ?1}, {@code ?2} and so on
 */
public record Rendered(String hql, List<Object> parameters) {
  /** HQL takes every other keyword as the name of an attribute. */
  private static final Pattern LITERAL_AS_NAME = Pattern.compile("\\.((?i:null|true|false))\\b");

  public <R> TypedQuery<R> bind(EntityManager entityManager, Class<R> type) {
    TypedQuery<R> query =
        entityManager.createQuery(LITERAL_AS_NAME.matcher(hql).replaceAll(".`$1`"), type);
    for (int index = 0; index < parameters.size(); index++) {
      query.setParameter(index + 1, parameters.get(index));
    }
    return query;
  }
}
