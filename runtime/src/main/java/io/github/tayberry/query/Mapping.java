package io.github.tayberry.query;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.spi.query.Place;
import java.util.function.Function;

/**
 * An entity with its generated paths: the {@code MAPPING} constant of a paths class, which {@link
 * EntityPaths#as} takes.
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

  P paths(Source.OfEntity source) {
    return paths.apply(new Place(source, ""));
  }
}
