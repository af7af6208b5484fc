package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.spi.plan.EntityType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stored row that an input names, and once it is found its entity. */
final class Reference {
  final Finder finder;
  final Key key;
  final String path;

  /** Whether the row itself will change, so that it is locked and has to pass the write rule. */
  final boolean written;

  /** The relations to load with it. */
  final Set<String> relations = new LinkedHashSet<>();

  boolean mayBeMissing;
  @Nullable Key primaryKey;
  @Nullable Object entity;

  Reference(Finder finder, Key key, String path, boolean written) {
    this.finder = finder;
    this.key = key;
    this.path = path;
    this.written = written;
  }

  Object entity() {
    return requireNonNull(entity);
  }

  /** A way to find a type's rows. Equal finders share a statement. */
  record Finder(
      EntityType<?, ?> type, @Nullable Function<Source.OfEntity, Expression<?>> attribute) {
    List<Term> columns(Source.OfEntity rows) {
      return attribute == null
          ? type.identity().columns(rows)
          : List.of(QueryInternals.term(attribute.apply(rows)));
    }
  }
}
