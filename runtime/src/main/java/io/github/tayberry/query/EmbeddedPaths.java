package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.query.Place;

/**
 * The base of the generated paths of an embeddable.
 *
 * <p>Only generated code extends this, and its constructor may change.
 */
public abstract class EmbeddedPaths extends Paths {
  /** For generated code. */
  protected EmbeddedPaths(Place place) {
    super(place);
  }

  /** Holds where any column has a value. As in Hibernate, all nulls mean no embeddable. */
  @Override
  public final Condition exists() {
    return place.path().isEmpty()
        ? Condition.always()
        // A template, because HQL's "is not null" would ask for every column to have a value.
        : new Condition(Term.not(Term.of("{0} is null", place.column())));
  }
}
