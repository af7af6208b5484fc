package io.github.tayberry.internal.hql;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A set of entity rows, described but not yet placed in a statement.
 *
 * @param collection the collection that holds the rows, or null for the whole table
 * @param unique whether at most one row can match, so that it needs no order or limit
 */
public record RowQuery(
    EntityInfo entity,
    Source.@Nullable Collection collection,
    BiFunction<Source.Rows, Environment, Term> condition,
    BiFunction<Source.Rows, Environment, List<SortKey>> order,
    boolean unique) {

  public static RowQuery over(EntityInfo entity, Source.@Nullable Collection collection) {
    return new RowQuery(
        entity,
        collection,
        (rows, environment) -> Term.TRUE,
        (rows, environment) -> List.of(),
        false);
  }

  /** A new source for these rows. */
  public Source.Rows open(@Nullable View view) {
    return new Source.Rows(entity, view, collection);
  }

  public RowQuery where(BiFunction<Source.Rows, Environment, Term> more) {
    return new RowQuery(
        entity,
        collection,
        (rows, environment) ->
            Term.all(condition.apply(rows, environment), more.apply(rows, environment)),
        order,
        unique);
  }

  public RowQuery orderBy(BiFunction<Source.Rows, Environment, List<SortKey>> newOrder) {
    return new RowQuery(entity, collection, condition, newOrder, unique);
  }

  public RowQuery asUnique() {
    return new RowQuery(entity, collection, condition, order, true);
  }
}
