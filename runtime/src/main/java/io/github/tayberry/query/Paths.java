package io.github.tayberry.query;

import io.github.tayberry.spi.query.Place;

/** The attributes of an entity or an embeddable at one place in a query. */
public abstract class Paths {
  final Place place;

  Paths(Place place) {
    this.place = place;
  }

  /** Holds where there is a value here: a relation that is set and visible, or an embeddable. */
  public abstract Condition exists();
}
