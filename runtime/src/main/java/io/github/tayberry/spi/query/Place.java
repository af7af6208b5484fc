package io.github.tayberry.spi.query;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;

/** Where in a query a paths object stands: a source, and a path of embeddables within it. */
public record Place(Source source, String path) {
  public Place child(String attribute) {
    return new Place(source, path.isEmpty() ? attribute : path + "." + attribute);
  }

  public Term column() {
    return new Term.Column(source, path);
  }

  /** Whether the attributes here can be null even when their mapping says they cannot. */
  public boolean optional() {
    return source.optional() || !path.isEmpty();
  }
}
