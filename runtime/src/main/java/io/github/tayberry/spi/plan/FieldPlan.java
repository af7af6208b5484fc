package io.github.tayberry.spi.plan;

import io.github.tayberry.Cursors;
import io.github.tayberry.Form;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.query.EntityPaths;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.query.Sort;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One field of a type. Generated code sets its options while it describes the type. */
public final class FieldPlan {
  private final TypePlan owner;
  private final String name;
  private final Fetch fetch;
  private Form form = Form.LIST;
  private int defaultLimit = 100;
  private int maxLimit = 1_000;
  private Cursors cursors = Cursors.KEYSET;
  private boolean equality;
  private boolean touchesDatabase;
  private @Nullable Guard guard;
  private @Nullable MethodPlan<?> parentCheck;
  private @Nullable Function<Source.Rows, List<SortKey>> defaultOrder;

  FieldPlan(TypePlan owner, String name, Fetch fetch) {
    this.owner = owner;
    this.name = name;
    this.fetch = fetch;
  }

  /** Sets the shape in which the field returns entities. */
  public FieldPlan as(Form newForm) {
    form = newForm;
    return this;
  }

  /** Sets the default and the largest size of a page. */
  public FieldPlan limits(int newDefault, int newMax) {
    defaultLimit = newDefault;
    maxLimit = newMax;
    return this;
  }

  /** Makes a connection's cursors hold positions. */
  public FieldPlan offsetCursors() {
    cursors = Cursors.OFFSET;
    return this;
  }

  /** Sets the order of the field's rows when the client gives none. */
  public <T, P extends EntityPaths<T>> FieldPlan orderedBy(
      EntityType<T, P> rows, Function<P, List<Sort>> order) {
    defaultOrder =
        source -> order.apply(rows.pathsAt(source)).stream().map(QueryInternals::key).toList();
    return this;
  }

  /** A query with the field's own default order, if it has one, in place of the query's. */
  public RowQuery ordered(RowQuery query) {
    Function<Source.Rows, List<SortKey>> order = defaultOrder;
    return order == null ? query : query.orderBy((rows, environment) -> order.apply(rows));
  }

  /** Makes the field's filter a plain value. */
  public FieldPlan filteredByEquality() {
    equality = true;
    return this;
  }

  /** Sets who may use the field. */
  public FieldPlan guardedBy(Guard newGuard) {
    guard = newGuard;
    return this;
  }

  /** Says that a root query's method has a way to the database, and so needs a transaction. */
  public FieldPlan touchesDatabase() {
    touchesDatabase = true;
    return this;
  }

  void checkParentWith(MethodPlan<?> check) {
    parentCheck = check;
  }

  public boolean mayTouchDatabase() {
    return touchesDatabase;
  }

  public @Nullable Guard guard() {
    return guard;
  }

  public @Nullable MethodPlan<?> parentCheck() {
    return parentCheck;
  }

  /** The type of the objects that the field shows, if it shows any. */
  public @Nullable TypePlan target() {
    if (fetch instanceof Fetch.Stored stored) {
      return stored.target();
    } else if (fetch instanceof Fetch.Query query) {
      return query.target();
    } else if (fetch instanceof Fetch.Mutation mutation) {
      return mutation.plan().method().output().target();
    } else if (fetch instanceof Fetch.Subscription subscription) {
      return subscription.method().output().target();
    } else if (fetch instanceof Fetch.Changes changes) {
      return changes.target();
    }
    return fetch instanceof Fetch.Method method ? method.method().output().target() : null;
  }

  public TypePlan owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  /** The field's name with its type's, as messages show it. */
  public String coordinate() {
    return owner.name() + "." + name;
  }

  public Fetch fetch() {
    return fetch;
  }

  public Form form() {
    return form;
  }

  public int defaultLimit() {
    return defaultLimit;
  }

  public int maxLimit() {
    return maxLimit;
  }

  public Cursors cursors() {
    return cursors;
  }

  public boolean isFilteredByEquality() {
    return equality;
  }
}
