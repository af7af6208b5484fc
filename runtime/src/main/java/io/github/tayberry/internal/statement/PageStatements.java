package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.From;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the statement for one page of each parent's rows. */
final class PageStatements {
  private PageStatements() {}

  static RowSet.Page atRoot(
      Session session, RowSet set, List<SortKey> order, Cut cut, List<Term> carried) {
    Statement statement = new Statement(session);
    Renderer renderer = statement.renderer();
    From from = renderer.door().open(set.source());
    statement.from(from);
    statement.window(cut);
    restrict(statement, from, set, cut);
    List<SortKey> sorted = rendered(renderer, order);
    statement.endWithOrder(statement.blank((run, oneParent) -> orderBy(renderer, sorted, run)));
    return new RowSet.Page(statement, (Source.Rows) set.source(), statement.columns(carried));
  }

  /**
   * A subquery picks only keys, so joins and computed fields cost nothing for rows off the page.
   * For many parents it numbers all their rows. For one it has a plain limit, which lets an index
   * stop at the end of the page.
   */
  static RowSet.Page nested(
      Session session, RowSet set, List<SortKey> order, Cut cut, List<Term> carried) {
    Source.Rows parents = requireNonNull(set.parents());
    Source.Rows rows = (Source.Rows) set.source();
    Statement statement = new Statement(session);
    Renderer renderer = statement.renderer();
    From inner = renderer.door().open(parents, rows);
    List<String> parentKey = statement.restrictToKeys(inner, parents.key());
    statement.windowInText(cut);
    restrict(statement, inner, set, cut);

    List<String> items = new ArrayList<>();
    List<String> outerParentKey = alias(items, "c", parentKey);
    List<String> outerKey = alias(items, "c", rows.key().stream().map(renderer::render).toList());
    List<String> outerCarried = alias(items, "c", carried.stream().map(renderer::render).toList());
    List<SortKey> sorted = rendered(renderer, order);
    List<String> sortItems = new ArrayList<>();
    List<SortKey> outerSorted =
        over(
            order,
            alias(
                sortItems, "s", sorted.stream().map(key -> renderer.render(key.term())).toList()));
    String partition = "partition by " + String.join(", ", parentKey);
    items.add(
        statement.blank(
            (run, oneParent) ->
                oneParent
                    ? String.join(", ", sortItems)
                    : "row_number() over ("
                        + partition
                        + orderBy(renderer, sorted, run)
                        + ") as n"));
    String limit =
        statement.blank(
            (run, oneParent) ->
                oneParent ? orderBy(renderer, sorted, run) + renderer.render(limit(run)) : "");

    Source.Rows selected = new Source.Rows(rows.entity(), rows.view(), null);
    String subquery = "select " + String.join(", ", items) + inner.text() + limit;
    From outer = renderer.door().openSelected(subquery, "w", outerKey, selected);
    outer.restrict(
        statement.blank(
            (run, oneParent) -> renderer.render(oneParent ? Term.TRUE : numbered(run))));
    statement.from(outer);
    statement.groupedBy(outerParentKey);
    statement.endWithOrder(
        statement.blank(
            (run, oneParent) -> oneParent ? orderBy(renderer, outerSorted, run) : " order by w.n"));
    return new RowSet.Page(
        statement, selected, outerCarried.stream().mapToInt(statement::column).toArray());
  }

  private static void restrict(Statement statement, From from, RowSet set, Cut cut) {
    Renderer renderer = statement.renderer();
    renderer.restrict(from, set.where());
    if (!cut.range().equals(Term.TRUE)) {
      from.restrict(statement.blank((run, oneParent) -> renderer.render(run.range())));
    }
  }

  private static Term limit(Cut cut) {
    return Term.of(
        " limit {0} offset {1}", new Term.Value(cut.limit()), new Term.Value(cut.offset()));
  }

  private static Term numbered(Cut cut) {
    return Term.of(
        "w.n between {0} and {1}",
        new Term.Value(cut.offset() + 1L), new Term.Value((long) cut.offset() + cut.limit()));
  }

  private static String orderBy(Renderer renderer, List<SortKey> order, Cut cut) {
    return " order by "
        + renderer.render(
            cut.fromTheEnd() ? order.stream().map(SortKey::reversed).toList() : order);
  }

  /**
   * An order whose joins are made and whose parameters are bound, so that a blank can repeat it.
   */
  private static List<SortKey> rendered(Renderer renderer, List<SortKey> order) {
    return over(order, order.stream().map(key -> renderer.render(key.term())).toList());
  }

  private static List<SortKey> over(List<SortKey> order, List<String> values) {
    return IntStream.range(0, order.size())
        .mapToObj(index -> order.get(index).over(Term.of(values.get(index))))
        .toList();
  }

  /** Adds select items to a subquery, and gives the names that they have outside it. */
  private static List<String> alias(List<String> items, String prefix, List<String> values) {
    List<String> names = new ArrayList<>();
    for (String value : values) {
      names.add("w." + prefix + items.size());
      items.add(value + " as " + prefix + items.size());
    }
    return names;
  }
}
