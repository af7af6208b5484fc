package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.FromClause;
import io.github.tayberry.internal.hql.Ordering;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Rendered;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.Translator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Builds the tree for one page of each parent's rows.
 *
 * <p>One range of one parent's rows is read directly. Otherwise a subquery picks keys, so that
 * joins and computed fields cost nothing for rows off the page: it numbers the rows of many
 * parents, or unites the stretches of one. Columns are always planned for the direct form, and
 * {@link #around} points them at the subquery.
 */
final class PageLayout implements Layout {
  // Each stretch repeats the filter, which has to stay quick to parse and within a driver's limits.
  private static final int MOST_REPEATED_CHARACTERS = 5_000;
  private static final int MOST_REPEATED_VALUES = 2_000;

  private static final Syntax SUBQUERY = Syntax.text("w");
  private static final Syntax ROW_NUMBER = SUBQUERY.then(".n");

  private final Scan scan;
  private final Translator translator;
  private final Source.Rows rows;
  private final boolean mayStretch;
  private final List<Ordering> order;

  /** The rows as the fields see them, whose joins stay outside the subquery. */
  private final Source.Rows selected;

  private final FromClause fieldJoins;
  private final Syntax outerAlias;

  /** The values that the columns need, and that only the subquery can compute. */
  private final List<Syntax> carried;

  private final Map<Term, Syntax> translated = new HashMap<>();

  private PageLayout(Scan scan, Source.Rows rows, List<SortKey> order, boolean mayStretch) {
    this.scan = scan;
    this.translator = scan.translator();
    this.rows = rows;
    this.mayStretch = mayStretch;
    this.order = order.stream().map(key -> key.ordering(once(key.term()))).toList();
    this.selected = new Source.Rows(rows.entity(), rows.view(), null);
    this.fieldJoins = translator.fromClauses().branch(rows, selected);
    this.outerAlias = translator.fromClauses().newAlias(selected);
    this.carried = new ArrayList<>(scan.key());
  }

  static RowSet.Page plan(
      Scan scan, Source.Rows rows, List<SortKey> order, PageBounds bounds, List<Term> carried) {
    boolean mayStretch =
        !bounds.stretches().isEmpty() && isSmallEnoughToRepeat(scan, bounds.stretches().size());
    if (scan.key().isEmpty() && !mayStretch) {
      // No run of this statement has a subquery, so its fields can share the filter's joins.
      List<Ordering> sorted = scan.translator().translateOrder(order);
      return new RowSet.Page(
          new Statement(scan, bounds, (columns, run) -> direct(scan, columns, sorted, run)),
          rows,
          carried);
    }
    PageLayout layout = new PageLayout(scan, rows, order, mayStretch);
    return new RowSet.Page(
        new Statement(scan, bounds, layout),
        layout.selected,
        carried.stream().map(layout::carry).toList());
  }

  @Override
  public boolean boundsEachParent() {
    return true;
  }

  @Override
  public Query query(List<Syntax> columns, Run run) {
    if (!run.oneParent()) {
      return numbered(columns, run);
    }
    return mayStretch && !run.bounds().stretches().isEmpty()
        ? united(columns, run)
        : direct(scan, columns, order, run).joining(fieldJoins.tables());
  }

  private static Query direct(Scan scan, List<Syntax> columns, List<Ordering> order, Run run) {
    Syntax range = scan.translator().translate(run.bounds().range());
    return scan.select(columns, run.keys()).and(range).orderedBy(facing(order, run));
  }

  private Query numbered(List<Syntax> columns, Run run) {
    PageBounds bounds = run.bounds();
    List<Syntax> exported = exported(List.of());
    Syntax window =
        Syntax.infix(Syntax.joined(", ", scan.key()), "", Ordering.clause(facing(order, run)));
    List<Syntax> items = named(exported);
    items.add(Syntax.between("row_number() over (partition by ", window, ") as n"));
    Syntax range = translator.translate(bounds.range());
    Syntax ends =
        Syntax.infix(
            new Syntax.Parameter(bounds.offset() + 1L),
            " and ",
            new Syntax.Parameter((long) bounds.offset() + bounds.limit()));
    return around(scan.select(items, run.keys()).and(range), exported, columns)
        .and(Syntax.infix(ROW_NUMBER, " between ", ends))
        .orderedBy(Ordering.by(List.of(ROW_NUMBER)));
  }

  /** Its subquery finds the keys on one parent's page, and perhaps some that follow it. */
  private Query united(List<Syntax> columns, Run run) {
    List<Ordering> sorted = facing(order, run);
    List<Syntax> exported = exported(sorted.stream().map(Ordering::value).toList());
    List<Syntax> stretches = new ArrayList<>();
    for (Syntax stretch : translator.translate(run.bounds().stretches())) {
      Query part = scan.select(named(exported), run.keys()).and(stretch);
      stretches.add(part.orderedBy(sorted).limitedTo(run.bounds().limit()).parenthesized());
    }
    return around(Syntax.joined(" union all ", stretches), exported, columns)
        .orderedBy(
            sorted.stream().map(step -> step.over(outside(exported, step.value()))).toList());
  }

  /** Selects the columns from the rows whose keys a subquery picked. */
  private Query around(Syntax subquery, List<Syntax> exported, List<Syntax> columns) {
    IdentityHashMap<Syntax, Syntax> moved = new IdentityHashMap<>();
    moved.put(translator.fromClauses().alias(rows), outerAlias);
    carried.forEach(value -> moved.put(value, outside(exported, value)));
    UnaryOperator<Syntax> move = node -> node.replacing(moved);
    List<Syntax> key = rows.key().stream().map(part -> outside(exported, once(part))).toList();

    List<Table> from = new ArrayList<>();
    from.add(new Table(Table.Join.NONE, subquery.parenthesized(), SUBQUERY, null));
    from.add(translator.fromClauses().joinByKey(selected, outerAlias, key));
    fieldJoins.tables().forEach(join -> from.add(join.map(move)));
    return Query.of(columns.stream().map(move).toList(), from);
  }

  /** The term by which the outer select reads this value. */
  private Term carry(Term term) {
    // A row's own column is often selected as a field too, and is then sent only once.
    if (term instanceof Term.Column column && column.source().equals(rows)) {
      return new Term.Column(selected, column.path());
    }
    Syntax value = once(term);
    carried.add(value);
    return new Term.Translated(value);
  }

  /** A term with its joins and parameters made only once, however often the tree holds it. */
  private Syntax once(Term term) {
    return translated.computeIfAbsent(term, translator::translate);
  }

  /** What the subquery selects. */
  private List<Syntax> exported(List<Syntax> more) {
    Set<Syntax> values = new LinkedHashSet<>(carried);
    rows.key().forEach(part -> values.add(once(part)));
    values.addAll(more);
    return List.copyOf(values);
  }

  private static List<Syntax> named(List<Syntax> exported) {
    List<Syntax> items = new ArrayList<>();
    exported.forEach(value -> items.add(value.then(" as c" + items.size())));
    return items;
  }

  private static Syntax outside(List<Syntax> exported, Syntax value) {
    return SUBQUERY.then(".c" + exported.indexOf(value));
  }

  private static List<Ordering> facing(List<Ordering> order, Run run) {
    return run.bounds().fromTheEnd() ? order.stream().map(Ordering::reversed).toList() : order;
  }

  private static boolean isSmallEnoughToRepeat(Scan scan, int times) {
    Rendered sample = Renderer.render(scan.select(List.of(), Syntax.Junction.TRUE));
    int values =
        sample.parameters().stream()
            .mapToInt(value -> value instanceof Collection<?> list ? list.size() : 1)
            .sum();
    return values * times <= MOST_REPEATED_VALUES
        && sample.hql().length() * times <= MOST_REPEATED_CHARACTERS;
  }
}
