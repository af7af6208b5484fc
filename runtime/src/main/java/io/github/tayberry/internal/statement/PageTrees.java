package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hibernate.Links;
import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Ordering;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import io.github.tayberry.internal.hql.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a select for one page of each parent's rows. {@link PageLayout} chooses among them.
 */
final class PageTrees {
  private static final String PARTS = "p";
  private static final String HEAD = "h";

  private final Scan scan;
  private final PageOrder order;
  private final PageFields fields;
  private final IndexNeed.@Nullable Service index;

  /** Whether the order starts with the parent's key, as that index does. */
  private final boolean startsWithParent;

  /**
   * @param index how an index gives one parent's rows in order, if the trees should rely on that
   */
  PageTrees(Scan scan, PageOrder order, PageFields fields, IndexNeed.@Nullable Service index) {
    this(scan, order, fields, index, index != null);
  }

  private PageTrees(
      Scan scan,
      PageOrder order,
      PageFields fields,
      IndexNeed.@Nullable Service index,
      boolean startsWithParent) {
    this.startsWithParent = startsWithParent;
    this.scan = scan;
    this.order = order;
    this.fields = fields;
    this.index = index;
  }

  /**
   * The same forms with the parent left out of the order, for ranges that already suit one index.
   */
  PageTrees unsteered() {
    return new PageTrees(scan, order, fields, index, false);
  }

  /** Whether the children's own column holds the key of their parent. */
  boolean hasForeignKey() {
    return scan.key().size() == 1
        && scan.key().get(0) instanceof Syntax.Path path
        && fields.isAlias(path.alias());
  }

  /** One parent's rows with the fields' joins beside them. The bounds are left to apply. */
  Query direct(List<Syntax> columns, Syntax parent, PageBounds bounds) {
    Syntax range = scan.translator().translate(bounds.range());
    return ofOneParent(columns, parent, range, order.facing(bounds)).joining(fields.joins());
  }

  /** One parent's page, picked by a subquery. */
  Query picked(List<Syntax> columns, Syntax parent, PageBounds bounds) {
    Handover handover = handover(columns, bounds);
    List<Ordering> sorted = handover.from(Handover.SUBQUERY, order.facing(bounds));
    return handover.select(pick(handover, parent, bounds)).orderedBy(sorted);
  }

  /**
   * One parent's page from several ranges, and perhaps some rows that follow it. The bounds are
   * left to apply. PostgreSQL keeps one plan for this form, and would plan {@link #picked} each
   * time.
   */
  Query stretched(List<Syntax> columns, Syntax parent, PageBounds bounds) {
    Handover handover = new Handover(fields, columns, true);
    List<Ordering> sorted = handover.from(Handover.SUBQUERY, order.facing(bounds));
    List<Query> parts = parts(handover, parent, bounds, bounds.stretches());
    return handover
        .select(union(parts.stream().map(part -> part.limitedTo(bounds.end())).toList()))
        .orderedBy(sorted);
  }

  /** The pages of some parents, from a subquery that runs for each of them. */
  Query lateral(List<Syntax> columns, List<Key> parents, PageBounds bounds) {
    Source.Rows owners = new Source.Rows(requireNonNull(scan.keyed()).entity(), null, null);
    List<Table> from =
        new ArrayList<>(scan.translator().fromClauses().openUnchecked(owners).tables());
    List<Syntax> key = scan.translator().translate(owners.key());
    Handover handover = handover(columns, bounds);
    List<Ordering> sorted = handover.from(Handover.SUBQUERY, order.facing(bounds));
    scan.key().forEach(handover::outside);
    Syntax among = new KeyList(key).restriction(parents);
    List<Query> parts = parts(handover, parentIs(key), bounds, List.of(bounds.range()));
    if (parts.size() == 1) {
      Query page = parts.get(0).limitedTo(bounds.limit()).skipping(bounds.offset());
      from.add(Table.derived(Table.Join.LATERAL, page, Syntax.text(Handover.SUBQUERY)));
      return handover.select(from).and(among).orderedBy(sorted);
    }
    // Hibernate cannot read a union inside a lateral join, so each part has a join of its own.
    List<Query> starts = new ArrayList<>();
    for (Query part : parts) {
      Table start =
          Table.derived(Table.Join.LATERAL, part.limitedTo(bounds.end()), Syntax.text(HEAD));
      starts.add(Query.of(handover.itemsFrom(HEAD), from).joining(List.of(start)).and(among));
    }
    Syntax number = rowNumber(handover, PARTS, bounds);
    List<Syntax> items = handover.itemsFrom(PARTS);
    items.add(number);
    Table merged = Table.derived(Table.Join.NONE, union(starts), Syntax.text(PARTS));
    return onThePage(handover.select(Query.of(items, List.of(merged))), bounds);
  }

  /** The pages of some parents, each from a subquery of its own. */
  Query united(List<Syntax> columns, List<Key> parents, PageBounds bounds) {
    Handover handover = handover(columns, bounds);
    List<Ordering> sorted = handover.from(Handover.SUBQUERY, order.facing(bounds));
    List<Syntax> pages = new ArrayList<>();
    for (Key parent : parents) {
      pages.add(pick(handover, parentIs(parent), bounds));
    }
    return handover.select(union(pages)).orderedBy(sorted);
  }

  /** The pages of some parents, found by numbering all their rows. */
  Query numbered(List<Syntax> columns, Syntax parents, PageBounds bounds) {
    boolean many =
        scan.isLarge() && scan.sizeForEachParent() >= scan.storage().thresholds().manyChildren();
    Handover handover = new Handover(fields, columns, many || hasLinkTable());
    Syntax range = scan.translator().translate(bounds.range());
    List<Syntax> items = handover.items();
    if (!bounds.counted()) {
      items.add(rowNumber(scan.key(), order.facing(bounds)));
      return onThePage(handover.select(scan.select(items, parents).and(range)), bounds);
    }
    // PostgreSQL makes one pass for like windows. MariaDB allows no frame on row_number.
    boolean onePass = scan.execution().database() == Database.POSTGRESQL;
    Syntax sorted = window(scan.key(), order.facing(bounds));
    Syntax whole =
        onePass
            ? sorted.then(" rows between unbounded preceding and unbounded following")
            : Syntax.joined(", ", scan.key());
    items.add(
        Syntax.between("row_number() over (partition by ", onePass ? whole : sorted, ") as n"));
    items.add(Syntax.between("count(*) over (partition by ", whole, ") as total"));
    return onThePage(withTotal(handover.select(scan.select(items, parents).and(range))), bounds);
  }

  /**
   * What the first {@code head} rows of some parents, taken together, hold of their pages. Each
   * tuple ends with the number of those rows.
   *
   * @param ofAll whether the head has the rows of all other parents too
   */
  Query headed(List<Syntax> columns, Syntax parents, PageBounds bounds, int head, boolean ofAll) {
    Handover handover = new Handover(fields, columns, false);
    Syntax wanted =
        ofAll
            ? handover
                .outside(Syntax.between("case when ", parents, " then 1 else 0 end"))
                .then(" = 1")
            : Syntax.Junction.TRUE;
    Syntax number = rowNumber(handover, HEAD, bounds);
    Query first =
        new PageTrees(scan, order, fields, order.acrossParents(), false)
            .pick(handover, ofAll ? Syntax.Junction.TRUE : parents, bounds.first(head));
    List<Syntax> items = handover.itemsFrom(HEAD);
    items.addAll(List.of(number, Syntax.text("count(*) over () as total")));
    Query page =
        handover.select(
            Query.of(items, List.of(Table.derived(Table.Join.NONE, first, Syntax.text(HEAD)))));
    return onThePage(withTotal(page).and(wanted), bounds);
  }

  Syntax parentIs(Key parent) {
    return parent.equals(Key.ANY)
        ? new KeyList(scan.key()).restriction(List.of(parent))
        : parentIs(parent.parts().stream().<Syntax>map(Syntax.Parameter::new).toList());
  }

  /** Whether an offset is so far that only the index should be read on the way to it. */
  static boolean isFar(PageBounds bounds) {
    return bounds.offset() > 64L * bounds.limit();
  }

  private Syntax parentIs(List<Syntax> key) {
    if (startsWithParent && hasForeignKey() && scan.execution().database() == Database.POSTGRESQL) {
      // Given "=", PostgreSQL may walk an index on the order alone, to its end for a small parent.
      // With a list it has to sort by the parent too, which only the right index can do.
      Syntax twice = Syntax.joined(", ", List.of(key.get(0), key.get(0))).parenthesized();
      return new Syntax.Comparison(scan.key().get(0), "in", twice);
    }
    List<Syntax> equal = new ArrayList<>();
    for (int part = 0; part < key.size(); part++) {
      equal.add(Syntax.equal(scan.key().get(part), key.get(part)));
    }
    return new Syntax.Junction(true, equal);
  }

  private Handover handover(List<Syntax> columns, PageBounds bounds) {
    return new Handover(fields, columns, isFar(bounds) || hasLinkTable());
  }

  /**
   * The members' rows have to be looked up in any case, and are best left until the page is cut.
   */
  private boolean hasLinkTable() {
    Links links = scan.links();
    return links != null && links.hasOwnTable();
  }

  /** One parent's page, from the parts of an index that can hold its rows. */
  private Query pick(Handover handover, Syntax parent, PageBounds bounds) {
    List<Query> parts = parts(handover, parent, bounds, List.of(bounds.range()));
    Query rows = parts.get(0);
    if (parts.size() > 1) {
      Syntax starts = union(parts.stream().map(part -> part.limitedTo(bounds.end())).toList());
      Table merged = Table.derived(Table.Join.NONE, starts, Syntax.text(PARTS));
      rows =
          Query.of(handover.itemsFrom(PARTS), List.of(merged))
              .orderedBy(handover.from(PARTS, order.facing(bounds)));
    }
    return rows.limitedTo(bounds.limit()).skipping(bounds.offset());
  }

  private List<Query> parts(
      Handover handover, Syntax parent, PageBounds bounds, List<Term> ranges) {
    List<Ordering> sorted = order.facing(bounds);
    List<Query> parts = new ArrayList<>();
    for (Syntax range : scan.translator().translate(ranges)) {
      if (index == null || !index.keepsNullsApart()) {
        parts.add(ofOneParent(handover.items(), parent, range, sorted));
        continue;
      }
      Ordering first = sorted.get(0);
      parts.add(
          ofOneParent(handover.items(), parent, range, withoutNulls(sorted, first.descending()))
              .and(first.value().then(" is not null")));
      parts.add(
          ofOneParent(handover.items(), parent, range, amongNulls(sorted))
              .and(first.value().then(" is null")));
    }
    return parts;
  }

  private Query ofOneParent(
      List<Syntax> items, Syntax parent, Syntax range, List<Ordering> sorted) {
    List<Ordering> steps = new ArrayList<>();
    if (index != null && startsWithParent && hasForeignKey()) {
      steps.add(
          new Ordering(
              scan.key().get(0), sorted.get(0).descending() != index.turns(), false, false));
    }
    steps.addAll(sorted);
    return scan.select(items, parent).and(range).orderedBy(steps);
  }

  /**
   * The first column decides nothing there. MariaDB sorts if it is named, and the others if not.
   */
  private List<Ordering> amongNulls(List<Ordering> sorted) {
    if (sorted.size() == 1) {
      return withoutNulls(sorted, false);
    }
    return scan.execution().database() == Database.MARIADB
        ? sorted.subList(1, sorted.size())
        : withoutNulls(sorted, sorted.get(1).descending());
  }

  /** An order that leaves the place of the first column's nulls to the index. */
  private static List<Ordering> withoutNulls(List<Ordering> sorted, boolean descending) {
    List<Ordering> plain = new ArrayList<>(sorted);
    plain.set(0, new Ordering(sorted.get(0).value(), descending, false, false));
    return plain;
  }

  private static Syntax union(List<? extends Syntax> selects) {
    return selects.size() == 1
        ? selects.get(0)
        : Syntax.joined(" union all ", selects.stream().map(Syntax::parenthesized).toList());
  }

  /** Numbers each parent's rows among those of a subquery. */
  private Syntax rowNumber(Handover handover, String subquery, PageBounds bounds) {
    return rowNumber(
        scan.key().stream().map(part -> handover.from(subquery, part)).toList(),
        handover.from(subquery, order.facing(bounds)));
  }

  private static Syntax rowNumber(List<Syntax> parent, List<Ordering> sorted) {
    return Syntax.between("row_number() over (partition by ", window(parent, sorted), ") as n");
  }

  private static Syntax window(List<Syntax> parent, List<Ordering> sorted) {
    return Syntax.infix(Syntax.joined(", ", parent), "", Ordering.clause(sorted));
  }

  private static Query withTotal(Query page) {
    List<Syntax> items = new ArrayList<>(page.items());
    items.add(Syntax.text(Handover.SUBQUERY + ".total"));
    return page.selecting(items);
  }

  private static Query onThePage(Query numbered, PageBounds bounds) {
    Syntax number = Syntax.text(Handover.SUBQUERY + ".n");
    Syntax ends =
        Syntax.infix(
            new Syntax.Parameter(bounds.offset() + 1L),
            " and ",
            new Syntax.Parameter((long) bounds.offset() + bounds.limit()));
    return numbered
        .and(Syntax.infix(number, " between ", ends))
        .orderedBy(Ordering.by(List.of(number)));
  }
}
