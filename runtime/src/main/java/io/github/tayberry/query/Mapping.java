package io.github.tayberry.query;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.Source;
import java.util.function.Function;

/**
 * An entity with its generated paths: the {@code MAPPING} constant of a paths class.
 *
 * @param <T> the entity
 * @param <P> its paths
 */
public final class Mapping<T, P extends EntityPaths<T>> {
  final Class<T> type;
  final EntityInfo info;
  private final Function<Place, P> paths;

  Mapping(Class<T> type, EntityInfo info, Function<Place, P> paths) {
    this.type = type;
    this.info = info;
    this.paths = paths;
  }

  /** A query for every row. */
  public TypedSelect<T, P> select() {
    return new TypedSelect<>(this, RowQuery.over(info, null));
  }

  P paths(Source.OfEntity source) {
    return paths.apply(new Place(source, ""));
  }
}
