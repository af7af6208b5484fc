package io.github.tayberry.internal.filter;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.View;
import io.github.tayberry.internal.request.Access;
import io.github.tayberry.query.Elements;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.Reached;
import io.github.tayberry.spi.plan.StoredType;

/** Follows a stored field from a place in a statement to the type that the field leads to. */
public final class Navigation {
  private Navigation() {}

  /** What a field leads to from a place. */
  public static Reached follow(FieldPlan field, Reached.Composite place, Call call) {
    // Every read, filter, order and aggregate of a field comes this way.
    Access.require(field, call.environment());
    Fetch.Stored stored = (Fetch.Stored) field.fetch();
    Reached reached = stored.path().apply(((StoredType) field.owner()).ownPaths(place), call);
    if (reached instanceof Reached.Entity entity
        && stored.target() instanceof EntityType<?, ?> target
        && entity.source() instanceof Source.Reference reference) {
      // A path knows only its entity; the field says which type's rule guards the join.
      return target.at(
          new Source.Reference(reference.owner(), reference.path(), reference.entity(), target));
    }
    return reached;
  }

  public static StoredType target(FieldPlan field) {
    return requireNonNull(((Fetch.Stored) field.fetch()).target());
  }

  /** A new source for the members of a collection, guarded as the field's type says. */
  public static Source open(Elements<?> elements, FieldPlan field) {
    Source source = QueryInternals.open(elements);
    if (source instanceof Source.Rows rows) {
      View view = (View) target(target(field).field("value"));
      return new Source.Rows(rows.entity(), view, rows.collection());
    }
    return source;
  }
}
