package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Makes the rows that a test starts from, with hidden targets and dangling keys among them. */
final class Population {
  private static final int NO_ROW = 9999;

  private Population() {}

  /** Some owners, and three times as many rows of each other entity. Every fourth is hidden. */
  static Tables of(int owners, Random random) {
    Tables tables = new Tables();
    for (String entity : Layout.ENTITIES) {
      for (int id = 1; id <= (entity.equals("Owner") ? owners : 3 * owners); id++) {
        Map<String, Object> row =
            tables.add(entity, Map.of("id", id, "version", 0, "name", "old", "score", id));
        if (Layout.hiddenBy(entity) != null) {
          row.put(Layout.hiddenBy(entity), id % 4 == 0);
        } else if (entity.equals("Coded")) {
          row.put("code", -id);
        }
      }
    }
    for (int id = 1; id <= owners; id++) {
      tables.add(Layout.TAGS, Map.of("owner_id", id, "tag", "a"));
      if (id % 2 == 0) {
        tables.row("Owner", id).put("note", "old");
      }
      for (Relation relation : Layout.relationsOf("Owner")) {
        link(tables, relation, id, random);
      }
    }
    return tables;
  }

  private static void link(Tables tables, Relation relation, int id, Random random) {
    Map<String, Object> owner = tables.row("Owner", id);
    int own = 3 * id - 2;
    if (relation.target().equals("Owner")) {
      if (relation.isInOwnRow() && id > 1 && random.nextBoolean()) {
        owner.put("parent_id", 1 + random.nextInt(id - 1));
      }
    } else if (relation.isInOwnRow()) {
      int target =
          relation.is(Trait.UNCONSTRAINED) && id % 2 == 1 ? NO_ROW : own + random.nextInt(3);
      if (random.nextInt(6) > 0) {
        owner.put(relation.targetColumn(), relation.keyOf(target));
      }
    } else {
      int count =
          relation.is(Trait.ORPHANS) ? 3 : random.nextInt(relation.is(Trait.SINGLE) ? 2 : 4);
      boolean repeats = Set.of("linkBag", "linkList").contains(relation.field());
      for (int place = 0; place < count; place++) {
        int member =
            repeats ? 1 + random.nextInt(own + 3) % tables.rows("Veiled").size() : own + place;
        Map<String, Object> row =
            relation.isInTargetRow()
                ? tables.row(relation.target(), member)
                : tables.add(relation.table(), Map.of("member_id", member));
        row.put("owner_id", id);
        if (relation.is(Trait.ORDERED)) {
          row.put("place", place);
        }
      }
    }
  }
}
