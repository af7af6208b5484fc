package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.hql.FromClause;
import io.github.tayberry.internal.hql.FromClauseBuilder;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import io.github.tayberry.internal.hql.Term;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A page's rows as its fields see them, with joins of their own that can stay outside a subquery.
 */
final class PageFields {
  private final Scan scan;
  private final FromClauseBuilder fromClauses;
  private final Source.Rows rows;
  private final Source.Rows selected;
  private final FromClause joins;
  private final Syntax alias;
  private final Syntax aliasAgain;
  private final List<Syntax> key;
  private final int enteredBefore;

  /** The values that the columns need, and that only the subquery can compute. */
  private final Set<Syntax> carried = Collections.newSetFromMap(new IdentityHashMap<>());

  PageFields(Scan scan, Source.Rows rows) {
    this.scan = scan;
    this.fromClauses = scan.translator().fromClauses();
    this.rows = rows;
    this.selected = new Source.Rows(rows.entity(), rows.view(), null);
    this.joins = fromClauses.branch(rows, selected);
    this.alias = fromClauses.alias(rows);
    this.aliasAgain = fromClauses.newAlias(selected);
    this.key = scan.translator().translate(rows.key());
    this.enteredBefore = fromClauses.entered().size();
    carried.addAll(scan.key());
  }

  /** The source to select the fields from. */
  Source.Rows selected() {
    return selected;
  }

  /** The term by which the fields read a value that may depend on the parent or the collection. */
  Term carry(Term term, Function<Term, Syntax> translation) {
    // A row's own column is often selected as a field too, and is then sent only once.
    if (term instanceof Term.Column column && column.source().equals(rows)) {
      return new Term.Column(selected, column.path());
    }
    Syntax value = translation.apply(term);
    carried.add(value);
    return new Term.Translated(value);
  }

  List<Table> joins() {
    return joins.tables();
  }

  List<Syntax> key() {
    return key;
  }

  /** Whether the fields join another table, or compute something from one. */
  boolean takeWork() {
    return fromClauses.entered().size() > enteredBefore;
  }

  boolean isCarried(Syntax node) {
    return carried.contains(node);
  }

  boolean isAlias(Syntax node) {
    return node.equals(alias);
  }

  /** Whether a node is a column of the rows that keeps its meaning outside a subquery. */
  boolean isStandardColumn(Syntax node) {
    StoredColumn column =
        node instanceof Syntax.Path path && isAlias(path.alias())
            ? path.columnIn(scan.storage())
            : null;
    return column != null && column.isStandard();
  }

  Syntax aliasAgain() {
    return aliasAgain;
  }

  /** The join that finds the rows again from the keys that a subquery picked. */
  Table joinAgain(List<Syntax> picked) {
    return fromClauses.joinByKey(selected, aliasAgain, picked);
  }
}
