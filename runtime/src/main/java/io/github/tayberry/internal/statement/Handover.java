package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Ordering;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * What a subquery that picks a page hands to the select around it, so that joins and computed
 * fields cost nothing for rows off the page. Columns are planned as if they stood beside the rows,
 * and this points them at the subquery.
 */
final class Handover {
  static final String SUBQUERY = "w";

  private final PageFields fields;
  private final boolean keysOnly;
  private final List<Syntax> values = new ArrayList<>();
  private final List<Syntax> columns;
  private final List<Table> joins = new ArrayList<>();
  private boolean needsRows;

  /**
   * @param keysOnly whether the subquery passes over so many rows that it is better kept narrow,
   *     and the page's rows are read again
   */
  Handover(PageFields fields, List<Syntax> planned, boolean keysOnly) {
    this.fields = fields;
    this.keysOnly = keysOnly;
    this.columns = planned.stream().map(this::move).toList();
    fields.joins().forEach(join -> joins.add(join.map(this::move)));
    // Also gives the subquery an item where nothing else is selected.
    List<Syntax> key = fields.key().stream().map(this::outside).toList();
    if (needsRows) {
      joins.add(0, fields.joinAgain(key));
    }
  }

  /** Values as a subquery's items. */
  static List<Syntax> named(List<Syntax> values) {
    List<Syntax> items = new ArrayList<>();
    values.forEach(value -> items.add(value.then(" as c" + items.size())));
    return items;
  }

  static Syntax column(String subquery, int position) {
    return Syntax.text(subquery + ".c" + position);
  }

  /** A value as the select around the subquery reads it. Ask before building the subquery. */
  Syntax outside(Syntax value) {
    return from(SUBQUERY, value);
  }

  /** A value as it is read from a subquery that has these items. */
  Syntax from(String subquery, Syntax value) {
    if (!values.contains(value)) {
      values.add(value);
    }
    return column(subquery, values.indexOf(value));
  }

  List<Ordering> from(String subquery, List<Ordering> order) {
    return order.stream().map(step -> step.over(from(subquery, step.value()))).toList();
  }

  /** The subquery's items. */
  List<Syntax> items() {
    return named(values);
  }

  /** The same items, passed on from a further subquery. */
  List<Syntax> itemsFrom(String subquery) {
    return named(values.stream().map(value -> from(subquery, value)).toList());
  }

  /** The select around the subquery, which is the last of these tables. */
  Query select(List<Table> from) {
    return Query.of(columns, from).joining(joins);
  }

  Query select(Syntax subquery) {
    return select(List.of(Table.derived(Table.Join.NONE, subquery, Syntax.text(SUBQUERY))));
  }

  private Syntax move(Syntax tree) {
    return tree.replacing(
        node -> {
          if (fields.isCarried(node)
              || (fields.isStandardColumn(node) && (!keysOnly || fields.key().contains(node)))) {
            return outside(node);
          } else if (fields.isAlias(node)) {
            needsRows = true;
            return fields.aliasAgain();
          }
          return null;
        });
  }
}
