package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.query.Place;

/**
 * The base of the generated paths of an entity.
 *
 * <p>Only generated code extends this, and its constructor may change.
 *
 * @param <T> the entity
 */
public abstract class EntityPaths<T> extends Paths {
  /** For generated code. */
  protected EntityPaths(Place place) {
    super(place);
  }

  @Override
  public final Condition exists() {
    return new Condition(Term.present(source()));
  }

  /** Holds where both paths are at the same row. */
  public final Condition eq(EntityPaths<T> other) {
    return new Condition(Term.sameRow(source(), other.source()));
  }

  /** This row as a subclass, whose attributes are all null for a row of another class. */
  public final <S extends T, P extends EntityPaths<S>> P as(Mapping<S, P> subclass) {
    return subclass.paths(new Source.Subclass(source(), subclass.info));
  }

  final Source.OfEntity source() {
    return (Source.OfEntity) place.source();
  }
}
