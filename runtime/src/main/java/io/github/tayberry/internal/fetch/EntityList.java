package io.github.tayberry.internal.fetch;

import io.github.tayberry.Form;
import io.github.tayberry.internal.filter.FilterSize;
import io.github.tayberry.internal.filter.Filters;
import io.github.tayberry.internal.filter.Navigation;
import io.github.tayberry.internal.filter.Orders;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.query.Select;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list field's rows with the client's filters and order applied, before any page is cut. */
record EntityList(
    Session session,
    Selection selection,
    FieldPlan field,
    EntityType<?, ?> type,
    Map<String, @Nullable Object> arguments,
    RowSet rows,
    List<SortKey> order,
    boolean isUnique) {

  static EntityList of(
      Session session,
      Selection selection,
      FieldPlan field,
      Source.@Nullable Rows parents,
      Select<?> select) {
    EntityType<?, ?> type =
        field.fetch() instanceof Fetch.Query root
            ? root.target()
            : (EntityType<?, ?>) Navigation.target(field);
    Map<String, @Nullable Object> arguments = session.arguments(selection);
    RowQuery query = field.ordered(QueryInternals.query(select));
    Source.Rows source = query.open(type);
    RowSet rows = new RowSet(parents, source, query.condition().apply(source, session));
    boolean single = field.form() == Form.ONE;
    if (!single) {
      Map<?, ?> filter = arguments.get("filters") instanceof Map<?, ?> given ? given : Map.of();
      FilterSize.check(filter, session.services().limits());
      rows = rows.where(new Filters(session).onList(type, source, filter));
    }
    List<?> asked = !single && arguments.get("order") instanceof List<?> given ? given : List.of();
    boolean unique = single && query.unique();
    List<SortKey> order =
        unique ? List.of() : new Orders(session).onList(type, source, query, asked);
    return new EntityList(session, selection, field, type, arguments, rows, order, unique);
  }

  Source.Rows source() {
    return (Source.Rows) rows.source();
  }

  RowSet.Page page(int offset, int limit) {
    return rows.page(session, order, offset, limit, List.of());
  }
}
