package io.github.tayberry.internal.hql;

/** A source, or an embeddable or attribute at a path inside one. */
public record Place(Source source, String path) {
  public static Place of(Source source) {
    return new Place(source, "");
  }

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
