package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The database's own constraints on the tables. */
final class Constraints {
  private Constraints() {}

  static boolean holdIn(Tables tables) {
    return tables.rows("Orphan").stream().allMatch(row -> row.containsKey("owner_id"))
        && Layout.UNIQUE.stream().allMatch(index -> isUnique(tables, index))
        && Layout.RELATIONS.stream()
            .allMatch(
                relation -> relation.is(Trait.UNCONSTRAINED) || pointsToRows(tables, relation));
  }

  private static boolean isUnique(Tables tables, List<String> index) {
    List<String> columns = index.subList(1, index.size());
    Set<List<Object>> seen = new HashSet<>();
    return tables.rows(index.get(0)).stream()
        .filter(row -> row.keySet().containsAll(columns))
        .allMatch(row -> seen.add(columns.stream().map(row::get).toList()));
  }

  private static boolean pointsToRows(Tables tables, Relation relation) {
    return tables.rows(relation.table()).stream()
        .allMatch(
            row ->
                !(row.get(relation.targetColumn()) instanceof Integer key)
                    || tables.row(relation.target(), relation.keyOf(key)) != null);
  }
}
