package io.github.tayberry.internal.hibernate;

import jakarta.persistence.Query;
import org.hibernate.query.spi.QueryParameterImplementor;
import org.jspecify.annotations.Nullable;

/** Binds values so that Hibernate can keep its translation of a query. */
public final class Parameters {
  private Parameters() {}

  /** Binds a value that is no list. */
  public static void bindSingle(Query query, int position, @Nullable Object value) {
    // Hibernate translates a query again for each run if any parameter could take a list, as the
    // last argument of any function could.
    if (query.getParameter(position) instanceof QueryParameterImplementor<?> parameter
        && parameter.allowsMultiValuedBinding()) {
      parameter.disallowMultiValuedBinding();
    }
    query.setParameter(position, value);
  }
}
