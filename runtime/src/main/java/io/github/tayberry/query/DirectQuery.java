package io.github.tayberry.query;

import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.From;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Select} for application code, outside any API and so with no row rules. */
final class DirectQuery implements Environment {
  private final RowQuery query;
  private final EntityManager entityManager;
  private final Renderer renderer = new Renderer(this);
  private final Source.Rows rows;
  private @Nullable Database database;

  DirectQuery(RowQuery query, EntityManager entityManager) {
    this.query = query;
    this.entityManager = entityManager;
    this.rows = query.open(null);
  }

  <T> List<T> list(Class<T> type, int offset, int limit) {
    From from = open();
    String select = renderer.render(Term.self(rows));
    String order = renderer.render(SortKey.total(query.order().apply(rows, this), rows));
    return bind("select " + select + from.text() + " order by " + order, type)
        .setFirstResult(offset)
        .setMaxResults(limit)
        .getResultList();
  }

  long count() {
    return bind("select count(*)" + open().text(), Long.class).getSingleResult();
  }

  private From open() {
    From from = renderer.fromClauses().open(rows);
    renderer.restrict(from, query.condition().apply(rows, this));
    return from;
  }

  private <R> TypedQuery<R> bind(String hql, Class<R> type) {
    TypedQuery<R> typed = entityManager.createQuery(hql, type);
    List<Object> parameters = renderer.parameters();
    for (int index = 0; index < parameters.size(); index++) {
      typed.setParameter(index + 1, parameters.get(index));
    }
    return typed;
  }

  @Override
  public RequestContext request() {
    return RequestContext.empty();
  }

  @Override
  public <T> T instance(Class<T> type) {
    throw new IllegalStateException(
        "This query calls an instance method of "
            + type.getName()
            + ", and only an API holds instances. Make the method static.");
  }

  @Override
  public EntityManager entityManager() {
    return entityManager;
  }

  @Override
  public Database database() {
    if (database == null) {
      database = Database.behind(entityManager);
    }
    return database;
  }

  @Override
  public boolean enforcesAccess() {
    return false;
  }

  @Override
  public Term rule(Source.Rows subject) {
    return Term.TRUE;
  }
}
