package io.github.tayberry.query;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;

/** For generated code: where in a query a paths object stands. */
public final class Place {
  final Source source;
  final String path;

  Place(Source source, String path) {
    this.source = source;
    this.path = path;
  }

  Place child(String attribute) {
    return new Place(source, path.isEmpty() ? attribute : path + "." + attribute);
  }

  Term column() {
    return new Term.Column(source, path);
  }

  /** Whether the attributes here can be null even when their mapping says they cannot. */
  boolean optional() {
    return source.optional() || !path.isEmpty();
  }
}
