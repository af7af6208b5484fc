package io.github.tayberry.internal.statement;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.internal.hql.Door;
import io.github.tayberry.internal.hql.From;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.Session;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filtered rows of a list, and the statements that can be made over them.
 *
 * @param parents the rows that own the lists, or null for a root list
 */
public record RowSet(Source.@Nullable Rows parents, Source source, Term where) {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  public RowSet where(Term more) {
    return new RowSet(parents, source, Term.all(where, more));
  }

  /** A statement for a set that has at most one row. */
  public Statement unique(Session session) {
    Statement statement = open(session);
    statement.window(0, UNLIMITED);
    return statement;
  }

  /** A statement for all rows of every parent. */
  public Statement whole(Session session, List<SortKey> order) {
    Statement statement = open(session);
    if (!order.isEmpty()) {
      statement.endWith(" order by " + statement.renderer().render(order));
    }
    return statement;
  }

  /** A statement with one tuple for each parent that has rows, to select aggregates in. */
  public Statement summary(Session session) {
    Statement statement = open(session);
    statement.window(0, UNLIMITED);
    if (parents != null) {
      statement.endWith(
          " group by "
              + parents.key().stream().map(statement.renderer()::render).collect(joining(", ")));
    }
    return statement;
  }

  /** A statement with a tuple for each parent that has a row. */
  public Statement probe(Session session) {
    if (parents != null) {
      return summary(session);
    }
    Statement statement = open(session);
    statement.window(0, 1);
    return statement;
  }

  /**
   * A statement for one page of each parent's rows.
   *
   * @param carried terms to select that may depend on the parent or the collection
   */
  public Page page(
      Session session, List<SortKey> order, int offset, int limit, List<Term> carried) {
    Source.Rows rows = (Source.Rows) source;
    if (parents == null) {
      Statement statement = whole(session, order);
      statement.window(offset, limit);
      return new Page(statement, rows, statement.columns(carried));
    }
    // The subquery numbers only keys, so joins and computed fields cost nothing for rows off the
    // page.
    Statement statement = new Statement(session);
    Renderer renderer = statement.renderer();
    From inner = renderer.door().open(parents, rows);
    List<String> parentKey = statement.restrictToKeys(inner, parents.key());
    renderer.restrict(inner, where);
    List<String> items = new ArrayList<>();
    List<String> outerParentKey = alias(items, parentKey);
    List<String> outerKey = alias(items, rows.key().stream().map(renderer::render).toList());
    List<String> outerCarried = alias(items, carried.stream().map(renderer::render).toList());
    items.add(
        "row_number() over (partition by "
            + String.join(", ", parentKey)
            + " order by "
            + renderer.render(order)
            + ") as n");

    Source.Rows selected = new Source.Rows(rows.entity(), rows.view(), null);
    String subquery = "select " + String.join(", ", items) + inner.text();
    From outer = renderer.door().openSelected(subquery, "w", outerKey, selected);
    renderer.restrict(
        outer,
        Term.of(
            "w.n between {0} and {1}",
            new Term.Value(offset + 1L), new Term.Value((long) offset + limit)));
    statement.from(outer);
    statement.groupedBy(outerParentKey);
    statement.endWith(" order by w.n");
    return new Page(
        statement, selected, outerCarried.stream().mapToInt(statement::column).toArray());
  }

  private Statement open(Session session) {
    Statement statement = new Statement(session);
    Door door = statement.renderer().door();
    From from = parents == null ? door.open(source) : door.open(parents, source);
    statement.from(from);
    if (parents != null) {
      statement.groupedBy(statement.restrictToKeys(from, parents.key()));
    }
    statement.renderer().restrict(from, where);
    return statement;
  }

  /** Adds select items to a subquery, and gives the names that they have outside it. */
  private static List<String> alias(List<String> items, List<String> values) {
    List<String> names = new ArrayList<>();
    for (String value : values) {
      names.add("w.c" + items.size());
      items.add(value + " as c" + items.size());
    }
    return names;
  }

  /**
   * A page's statement.
   *
   * @param rows the source to select the rows' fields from
   * @param carried the positions of the carried terms
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read for every row.
  public record Page(Statement statement, Source.Rows rows, int[] carried) {}
}
