package io.github.tayberry.it.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import io.github.tayberry.it.laws.Write.Edit;
import io.github.tayberry.it.laws.Write.Parts;
import io.github.tayberry.it.laws.Write.Verb;
import io.github.tayberry.it.support.Fixture;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Updating 100 rows takes as many selects as updating 10. */
class SelectCountTest {
  @RegisterExtension static final Fixture db = Mappings.fixture();

  private static final Tables ROWS = Population.of(120, new Random(1));

  static List<String> entities() {
    return Layout.ENTITIES;
  }

  static List<Relation> relations() {
    return Layout.RELATIONS;
  }

  @ParameterizedTest
  @MethodSource("entities")
  void whenAValueChanges(String entity) {
    assertSameSelects(entity, id -> new Edit(id, Map.of("name", "new"), Map.of()));
  }

  @Test
  void whenASecondaryTableAndAnElementCollectionChange() {
    assertSameSelects(
        "Owner", id -> new Edit(id, Map.of("note", "new", "tags", List.of("b")), Map.of()));
  }

  @ParameterizedTest
  @MethodSource("relations")
  void whenARelationIsSet(Relation relation) {
    assertSameSelects(
        relation.entity(),
        id -> new Edit(id, Map.of(), Map.of(relation, Parts.setting(targetFor(relation, id)))));
  }

  /** A visible row that no other edit of the batch takes, and no unique index is against. */
  private static List<Integer> targetFor(Relation relation, int id) {
    if (relation.entity().equals("Partner")) {
      return List.of();
    } else if (relation.target().equals("Owner")) {
      return List.of(id % 119 + 1);
    }
    return List.of(
        ROWS.isVisible(relation.target(), 3 * id) && !relation.is(Trait.ORPHANS)
            ? 3 * id
            : 3 * id - 1);
  }

  private static void assertSameSelects(String entity, IntFunction<Edit> edit) {
    assertThat(selects(entity, edit, 100)).hasSameSizeAs(selects(entity, edit, 10));
  }

  private static List<String> selects(String entity, IntFunction<Edit> edit, int rows) {
    ROWS.write(db.pool());
    List<Edit> edits =
        ROWS.ids(entity).stream()
            .filter(id -> ROWS.isVisible(entity, id))
            .limit(rows)
            .map(edit::apply)
            .toList();
    return db
        .run(new Write(Verb.UPDATE, entity, edits).toString())
        .hasNoErrors()
        .statements()
        .stream()
        .filter(sql -> sql.startsWith("select"))
        .toList();
  }
}
