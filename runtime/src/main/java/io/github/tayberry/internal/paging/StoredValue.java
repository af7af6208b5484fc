package io.github.tayberry.internal.paging;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import org.jspecify.annotations.Nullable;

/**
 * A sort value in the form that the database has, where its attribute's Java type would lose
 * something or compare in another way.
 *
 * @param sql what the parameter stands in, as {@code ?}
 */
record StoredValue(Object value, String sql) {
  static StoredValue of(Object value) {
    return new StoredValue(value, "?");
  }

  /**
   * Compares a sorted term, as {0}, with any sort value, as {1}. Inside {@code sql()} Hibernate
   * applies no converter, and it compares the result only with another of the kind.
   */
  static Term compare(String template, Term sorted, Object sortValue) {
    return sortValue instanceof StoredValue stored
        ? Term.of(
            template,
            Term.of("sql('?', {0})", sorted),
            Term.of("sql('" + stored.sql + "', {0})", new Term.Value(stored.value)))
        : Term.of(template, sorted, new Term.Value(sortValue));
  }

  /** The type of the stored values of an order's step, if it can have any. */
  static @Nullable ValueType<?> typeFor(SortKey key) {
    return key.type().javaType() == Float.class && !key.type().isConverted()
        ? ValueTypes.DOUBLE
        : key.type().stored();
  }
}
