package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.From;
import io.github.tayberry.internal.hql.FromClauseBuilder;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.FieldExecution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes the statement for one page of each parent's rows. */
final class PageStatements {
  // Each stretch repeats the filter, which has to stay quick to parse and within a driver's limits.
  private static final int MOST_REPEATED_CHARACTERS = 5_000;
  private static final int MOST_REPEATED_VALUES = 2_000;

  private final Statement statement;
  private final Renderer renderer;
  private final RowSet set;
  private final List<SortKey> order;
  private final From from;
  private final List<String> parentKey;
  private final boolean mayStretch;
  private final Map<Term, String> texts = new HashMap<>();

  private PageStatements(
      FieldExecution execution, RowSet set, List<SortKey> order, PageBounds bounds) {
    this.statement = new Statement(execution);
    this.renderer = statement.renderer();
    this.set = set;
    this.order = order;
    Source.Rows parents = set.parents();
    FromClauseBuilder fromClauses = renderer.fromClauses();
    this.from =
        parents == null ? fromClauses.open(set.source()) : fromClauses.open(parents, set.source());
    this.parentKey = parents == null ? List.of() : statement.restrictToKeys(from, parents.key());
    renderer.restrict(from, set.where());
    this.mayStretch =
        !bounds.stretches().isEmpty() && isSmallEnoughToRepeat(bounds.stretches().size());
  }

  static RowSet.Page plan(
      FieldExecution execution,
      RowSet set,
      List<SortKey> order,
      PageBounds bounds,
      List<Term> carried) {
    PageStatements page = new PageStatements(execution, set, order, bounds);
    return set.parents() == null && !page.mayStretch
        ? page.direct(bounds, carried)
        : page.inAnyLayout(bounds, carried);
  }

  private RowSet.Page direct(PageBounds bounds, List<Term> carried) {
    statement.from(from);
    statement.window(bounds);
    if (!bounds.range().equals(Term.TRUE)) {
      from.restrict(statement.blank((run, oneParent) -> renderer.render(run.range())));
    }
    List<SortKey> sorted = over(rendered(order.stream().map(SortKey::term).toList()));
    statement.endWithOrder(statement.blank((run, oneParent) -> orderBy(sorted, run)));
    return new RowSet.Page(statement, (Source.Rows) set.source(), carried);
  }

  /**
   * Only a run knows how many parents there are. One range of one parent's rows is read directly,
   * as at the root. Otherwise a subquery picks keys, so joins and computed fields cost nothing for
   * rows off the page: it numbers the rows of many parents, or unites the stretches of one.
   */
  private RowSet.Page inAnyLayout(PageBounds bounds, List<Term> carried) {
    Source.Rows rows = (Source.Rows) set.source();
    statement.windowForEachParent(bounds);
    List<String> items = new ArrayList<>();
    statement.groupedBy(parentKey.stream().map(part -> carry(items, part)).toList());
    List<String> outerKey = alias(items, rendered(rows.key()));
    Source.Rows selected = new Source.Rows(rows.entity(), rows.view(), null);
    List<Term> outerCarried = new ArrayList<>();
    for (Term term : carried) {
      // A row's own column is often selected as a field too, and is then sent only once.
      outerCarried.add(
          term instanceof Term.Column column && column.source().equals(rows)
              ? new Term.Column(selected, column.path())
              : Term.of(carry(items, rendered(List.of(term)).get(0))));
    }
    String numberedItems = select(items);
    List<String> sortValues = rendered(order.stream().map(SortKey::term).toList());
    List<SortKey> sorted = over(sortValues);
    List<SortKey> outerSorted = over(alias(items, sortValues));

    FromClauseBuilder fromClauses = renderer.fromClauses();
    String joined = fromClauses.newAlias(selected);
    String joinBack = ") w" + fromClauses.joinByKey(selected, joined, outerKey);
    String sources =
        statement.blank(
            (run, oneParent) ->
                switch (layoutOf(run, oneParent)) {
                  case DIRECT -> from.sources();
                  case UNITED -> "(" + united(select(items), sorted, run) + joinBack;
                  case NUMBERED -> "(" + numbered(numberedItems, sorted, run) + joinBack;
                });
    From outer = fromClauses.reopen(selected, either(fromClauses.alias(rows), joined), sources);
    outer.restrict(
        statement.blank(
            (run, oneParent) ->
                switch (layoutOf(run, oneParent)) {
                  case DIRECT -> from.restrictionsWith(renderer.render(run.range()));
                  case UNITED -> renderer.render(Term.TRUE);
                  case NUMBERED -> renderer.render(hasNumberIn(run));
                }));
    statement.from(outer);
    statement.endWithOrder(
        statement.blank(
            (run, oneParent) ->
                switch (layoutOf(run, oneParent)) {
                  case DIRECT -> orderBy(sorted, run);
                  case UNITED -> orderBy(outerSorted, run);
                  case NUMBERED -> " order by w.n";
                }));
    return new RowSet.Page(statement, selected, outerCarried);
  }

  private Layout layoutOf(PageBounds bounds, boolean oneParent) {
    if (!oneParent) {
      return Layout.NUMBERED;
    }
    return mayStretch && !bounds.stretches().isEmpty() ? Layout.UNITED : Layout.DIRECT;
  }

  private String either(String direct, String outsideSubquery) {
    return statement.blank(
        (run, oneParent) -> layoutOf(run, oneParent) == Layout.DIRECT ? direct : outsideSubquery);
  }

  /** Has the subquery select a value, and gives what stands for it in the statement. */
  private String carry(List<String> items, String value) {
    return either(value, alias(items, List.of(value)).get(0));
  }

  /** The keys on one parent's page, and perhaps some that follow it. */
  private String united(String select, List<SortKey> sorted, PageBounds bounds) {
    String ending = orderBy(sorted, bounds) + " limit " + bounds.limit();
    StringJoiner union = new StringJoiner(") union all (", "(", ")");
    bounds.stretches().forEach(stretch -> union.add(select + fromWithin(stretch) + ending));
    return union.toString();
  }

  private boolean isSmallEnoughToRepeat(int times) {
    int values =
        renderer.parameters().stream()
            .mapToInt(value -> value instanceof Collection<?> list ? list.size() : 1)
            .sum();
    return values * times <= MOST_REPEATED_VALUES
        && from.text().length() * times <= MOST_REPEATED_CHARACTERS;
  }

  private String fromWithin(Term range) {
    return range.equals(Term.TRUE) ? from.text() : from.textWith(renderer.render(range));
  }

  private String numbered(String select, List<SortKey> sorted, PageBounds bounds) {
    String window = "partition by " + String.join(", ", parentKey) + orderBy(sorted, bounds);
    return select + ", row_number() over (" + window + ") as n" + fromWithin(bounds.range());
  }

  private static Term hasNumberIn(PageBounds bounds) {
    return Term.of(
        "w.n between {0} and {1}",
        new Term.Value(bounds.offset() + 1L),
        new Term.Value((long) bounds.offset() + bounds.limit()));
  }

  private String orderBy(List<SortKey> sorted, PageBounds bounds) {
    return " order by "
        + renderer.render(
            bounds.fromTheEnd() ? sorted.stream().map(SortKey::reversed).toList() : sorted);
  }

  /** Makes each term's joins and binds its parameters once, so that a blank can repeat it. */
  private List<String> rendered(List<Term> terms) {
    return terms.stream().map(term -> texts.computeIfAbsent(term, renderer::render)).toList();
  }

  private List<SortKey> over(List<String> values) {
    return IntStream.range(0, order.size())
        .mapToObj(index -> order.get(index).over(Term.of(values.get(index))))
        .toList();
  }

  /** Adds the values that a subquery lacks to its items, and gives their names outside it. */
  private static List<String> alias(List<String> items, List<String> values) {
    List<String> names = new ArrayList<>();
    for (String value : values) {
      if (!items.contains(value)) {
        items.add(value);
      }
      names.add("w.c" + items.indexOf(value));
    }
    return names;
  }

  private static String select(List<String> items) {
    StringJoiner select = new StringJoiner(", ", "select ", "");
    for (int index = 0; index < items.size(); index++) {
      select.add(items.get(index) + " as c" + index);
    }
    return select.toString();
  }

  private enum Layout {
    DIRECT,
    UNITED,
    NUMBERED
  }
}
