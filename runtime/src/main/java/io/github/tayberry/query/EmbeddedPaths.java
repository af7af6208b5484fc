package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.query.Place;

/**
 * The base of the generated paths of an embeddable.
 *
 * <p>Only generated code extends this, and its constructor may change.
 */
public abstract class EmbeddedPaths extends Paths {
  private final boolean hasColumns;

  /** For generated code. */
  protected EmbeddedPaths(Place place) {
    this(place, /* hasColumns= */ true);
  }

  /** For generated code. An embeddable may hold nothing but collections. */
  protected EmbeddedPaths(Place place, boolean hasColumns) {
    super(place);
    this.hasColumns = hasColumns;
  }

  /**
   * Holds where any column has a value, since all nulls mean no embeddable. One with no columns
   * always exists.
   */
  @Override
  public final Condition exists() {
    return place.path().isEmpty() || !hasColumns
        ? Condition.always()
        // A template, because HQL's "is not null" would ask for every column to have a value.
        : new Condition(Term.not(Term.of("{0} is null", place.column())));
  }
}
