package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A from clause with the row rules of its tables. It grows by a join whenever a term needs one, so
 * it is read last.
 */
public final class FromClause {
  private final List<Table> tables = new ArrayList<>();
  private final List<Syntax> rules = new ArrayList<>();

  FromClause() {}

  void add(Table.Join join, Syntax origin, Syntax alias, @Nullable Syntax on) {
    tables.add(new Table(join, origin, alias, on));
  }

  void restrict(Syntax condition) {
    rules.add(condition);
  }

  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /** A select over this clause as it is now. */
  public Query select(List<Syntax> items) {
    return Query.of(items, tables).and(rules.toArray(Syntax[]::new));
  }
}
