package io.github.tayberry.spi.plan;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.query.Elements;
import io.github.tayberry.query.EntityPaths;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.MapEntry;
import io.github.tayberry.query.Paths;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.query.Select;
import org.jspecify.annotations.Nullable;

/** What a stored field leads to in a statement, which says how it is read, filtered and sorted. */
public sealed interface Reached {
  /** One column or computed value. */
  record Value(Expression<?> expression) implements Reached {}

  /** Something with fields of its own, in the same statement. */
  sealed interface Composite extends Reached {
    /** What the functions of its type take. */
    Object paths();

    /** The condition under which a row has it. */
    Term exists();
  }

  /** The statement's own rows, or the target of a join. */
  record Entity(EntityPaths<?> paths) implements Composite {
    public Source.OfEntity source() {
      return QueryInternals.source(paths);
    }

    @Override
    public Term exists() {
      return QueryInternals.term(paths.exists());
    }
  }

  /** More columns of the same row. */
  record Embeddable(Paths paths) implements Composite {
    @Override
    public Term exists() {
      return QueryInternals.term(paths.exists());
    }
  }

  /** A key of a map with its value. */
  record Entry(MapEntry<?, ?> paths) implements Composite {
    @Override
    public Term exists() {
      return Term.TRUE;
    }
  }

  /** A list, which takes a statement or a subquery of its own. */
  sealed interface Many extends Reached {}

  /** Entities, which can be filtered, sorted and paged. */
  record Rows(Select<?> select) implements Many {}

  /** An element collection or a map. */
  record Members(Elements<?> elements) implements Many {
    /** One member, at a source that was opened for them. */
    public Reached at(Source source) {
      return of(QueryInternals.member(elements, source));
    }
  }

  /** Sorts what a generated path gave. The public query classes have no common type to say it. */
  static Reached of(@Nullable Object path) {
    if (path instanceof Expression<?> expression) {
      return new Value(expression);
    } else if (path instanceof EntityPaths<?> entity) {
      return new Entity(entity);
    } else if (path instanceof Paths embeddable) {
      return new Embeddable(embeddable);
    } else if (path instanceof MapEntry<?, ?> entry) {
      return new Entry(entry);
    } else if (path instanceof Select<?> select) {
      return new Rows(select);
    } else if (path instanceof Elements<?> elements) {
      return new Members(elements);
    }
    throw new IllegalStateException(
        "A field's method gave " + path + ", and no expression, path or select.");
  }
}
