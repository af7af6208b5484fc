package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import io.github.tayberry.it.laws.Write.Edit;
import io.github.tayberry.it.laws.Write.Parts;
import io.github.tayberry.it.laws.Write.Verb;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes up writes, most of them valid, for the rows that the tables have. */
final class RandomWrites {
  private final Random random;
  private Tables tables;
  private int nextId = 100;

  RandomWrites(Random random) {
    this.random = random;
  }

  /** A batch of any kind, in which each row may change several relations. */
  Write any(Tables current) {
    tables = current;
    String entity = random.nextInt(3) > 0 ? "Owner" : pick(Layout.ENTITIES);
    Verb verb =
        pick(List.of(Verb.CREATE, Verb.DELETE, Verb.UPDATE, Verb.UPDATE, Verb.UPDATE, Verb.UPDATE));
    // Rows of a batch that write the same relation are the ones that depend on each other.
    List<Relation> relations =
        Layout.relationsOf(entity).isEmpty()
            ? List.of()
            : some(3, () -> pick(Layout.relationsOf(entity)));
    List<Edit> edits = some(3, () -> edit(verb, entity, relations));
    return new Write(
        verb, entity, verb == Verb.DELETE ? edits.stream().distinct().toList() : edits);
  }

  /** A write of one row at either end of a relation, which leaves other relations alone. */
  Write around(Tables current, Relation relation) {
    tables = current;
    List<Relation> ends =
        Layout.RELATIONS.stream()
            .filter(
                end ->
                    end.table().equals(relation.table())
                        && end.ownColumn().equals(relation.targetColumn())
                        && end.targetColumn().equals(relation.ownColumn()))
            .toList();
    if (random.nextInt(5) < 3) {
      return new Write(
          Verb.UPDATE,
          relation.entity(),
          List.of(edit(Verb.UPDATE, relation.entity(), List.of(relation))));
    }
    Verb verb =
        pick(List.of(Verb.CREATE, Verb.DELETE, Verb.UPDATE, Verb.UPDATE, Verb.UPDATE, Verb.UPDATE));
    return new Write(verb, relation.target(), List.of(edit(verb, relation.target(), ends)));
  }

  private Edit edit(Verb verb, String entity, List<Relation> relations) {
    int id = verb == Verb.CREATE ? nextId++ : idOf(entity);
    if (verb == Verb.DELETE) {
      return new Edit(id, Map.of(), Map.of());
    }
    Map<Relation, Parts> parts = new LinkedHashMap<>();
    // In the order of the input type's fields, which is the order in which they apply.
    for (Relation relation : Layout.relationsOf(entity)) {
      if (relations.contains(relation) && random.nextInt(5) > 0) {
        parts.put(relation, relation.is(Trait.SINGLE) ? toOne(relation, id) : toMany(relation, id));
      }
    }
    return new Edit(id, values(entity), parts);
  }

  private Parts toOne(Relation relation, int id) {
    if (relation.is(Trait.NESTED) && random.nextInt(3) == 0) {
      return new Parts(List.of(), List.of(), List.of(), List.of(), List.of(creation(relation, id)));
    }
    return Parts.setting(random.nextInt(4) == 0 ? List.of() : List.of(idOf(relation.target())));
  }

  private Parts toMany(Relation relation, int id) {
    Supplier<Integer> member = () -> memberOf(relation, id);
    Supplier<Integer> any = () -> random.nextBoolean() ? member.get() : idOf(relation.target());
    boolean nested = relation.is(Trait.NESTED);
    List<Integer> set =
        random.nextInt(5) < 2 ? Stream.generate(any).limit(random.nextInt(5)).toList() : null;
    return new Parts(
        set,
        sometimes(true, member),
        sometimes(true, () -> idOf(relation.target())),
        sometimes(
            nested,
            () ->
                new Edit(
                    set == null || set.isEmpty() ? member.get() : pick(set),
                    values(relation.target()),
                    Map.of())),
        sometimes(nested, () -> creation(relation, id)));
  }

  /** A new member, which now and then has the key of one that it may be replacing. */
  private Edit creation(Relation relation, int id) {
    boolean reuses = relation.is(Trait.ORPHANS) && random.nextInt(4) == 0;
    return new Edit(
        reuses ? memberOf(relation, id) : nextId++, values(relation.target()), Map.of());
  }

  private Map<String, Object> values(String entity) {
    Map<String, Object> values = new LinkedHashMap<>();
    List<String> fields =
        entity.equals("Owner")
            ? List.of("name", "score", "note", "tags")
            : List.of("name", "score");
    for (String field : fields) {
      if (random.nextInt(5) < 2) {
        values.put(
            field,
            switch (field) {
              case "tags" -> Stream.of("a", "b", "c").filter(tag -> random.nextBoolean()).toList();
              case "score" -> random.nextInt(8) == 0 ? null : (Object) (1 + random.nextInt(9));
              default -> random.nextInt(8) == 0 ? null : "text" + random.nextInt(1000);
            });
      }
    }
    return values;
  }

  private int memberOf(Relation relation, int id) {
    List<Integer> members =
        tables.targets(relation, id).stream()
            .filter(member -> tables.isVisible(relation.target(), member))
            .toList();
    return members.isEmpty() ? idOf(relation.target()) : pick(members);
  }

  /** Mostly a visible row's id, and else that of a hidden row or of none. */
  private int idOf(String entity) {
    List<Integer> visible =
        tables.ids(entity).stream().filter(id -> tables.isVisible(entity, id)).toList();
    return visible.isEmpty() || random.nextInt(40) == 0 ? pick(List.of(4, 8, 99)) : pick(visible);
  }

  private <T> List<T> sometimes(boolean allowed, Supplier<T> item) {
    return allowed && random.nextInt(3) == 0 ? some(2, item) : List.of();
  }

  private <T> List<T> some(int most, Supplier<T> item) {
    return Stream.generate(item).limit(1L + random.nextInt(most)).toList();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
