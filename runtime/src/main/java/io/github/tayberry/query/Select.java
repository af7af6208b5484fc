package io.github.tayberry.query;

import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueTypes;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;

/**
 * A lazy, immutable query for entities. Nothing runs until a resolver returns it, when the client's
 * filters, order, page and selection are added to it, or until the application runs it.
 *
 * <pre>{@code
 * DiscPaths.select().where(disc -> disc.minutes().gte(minutes))
 * }</pre>
 *
 * <p>The methods that take an entity manager are for trusted application code, and apply no row
 * rules.
 *
 * @param <T> the entity
 * @see TypedSelect
 * @see io.github.tayberry.GraphQLQuery
 */
public abstract class Select<T> {
  final Class<T> type;
  final RowQuery query;

  Select(Class<T> type, RowQuery query) {
    this.type = type;
    this.query = query;
  }

  /** Only the rows that match a generated filter. */
  public abstract Select<T> filter(Filter<T> filter);

  /** In a generated order, in place of any earlier one. */
  public abstract Select<T> orderBy(Order<T> order);

  /** As part of another query: holds where there is a row. */
  public final Condition exists() {
    Source.Rows rows = query.open(null);
    return new Condition(new Term.Exists(rows, conditionOn(rows)));
  }

  /** As part of another query: the number of rows. */
  public final NumberExpression<Integer> count() {
    Source.Rows rows = query.open(null);
    return new NumberExpression<>(
        new Term.Subquery(rows, Term.of("count(*)"), conditionOn(rows)), ValueTypes.INTEGER, false);
  }

  /** Runs the query and returns every row. */
  public final List<T> list(EntityManager entityManager) {
    return list(entityManager, 0, Integer.MAX_VALUE);
  }

  /** Runs the query and returns at most {@code limit} rows after the first {@code offset}. */
  public final List<T> list(EntityManager entityManager, int offset, int limit) {
    return new DirectQuery(query, entityManager).list(type, offset, limit);
  }

  /** Runs the query and returns its first row. */
  public final Optional<T> first(EntityManager entityManager) {
    return list(entityManager, 0, 1).stream().findFirst();
  }

  /** Runs the query and returns the number of rows. */
  public final long count(EntityManager entityManager) {
    return new DirectQuery(query, entityManager).count();
  }

  final Term conditionOn(Source.Rows rows) {
    return new Term.Deferred(environment -> query.condition().apply(rows, environment));
  }
}
