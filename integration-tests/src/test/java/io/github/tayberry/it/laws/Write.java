package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** One mutation field. Its text is the request. */
record Write(Verb verb, String entity, List<Edit> edits) {
  enum Verb {
    CREATE,
    UPDATE,
    DELETE
  }

  /** The input for one row. A value may be null. */
  record Edit(int id, Map<String, Object> values, Map<Relation, Parts> relations) {
    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(", ", "{", "}").add("id: " + id);
      values.forEach((field, value) -> text.add(field + ": " + literal(value)));
      relations.forEach((relation, parts) -> text.add(parts.textFor(relation)));
      return text.toString();
    }
  }

  /** What is asked of a relation. A to-one always has a {@code set}, of one row or none. */
  record Parts(
      List<Integer> set,
      List<Integer> remove,
      List<Integer> add,
      List<Edit> update,
      List<Edit> create) {
    static Parts setting(List<Integer> rows) {
      return new Parts(rows, List.of(), List.of(), List.of(), List.of());
    }

    String textFor(Relation relation) {
      if (relation.is(Trait.SINGLE)) {
        return create.isEmpty()
            ? relation.field() + "Id: " + (set.isEmpty() ? null : set.get(0))
            : relation.field() + ": " + create.get(0);
      }
      StringJoiner text = new StringJoiner(", ", relation.field() + ": {", "}");
      if (set != null) {
        text.add("set: " + set);
      }
      Stream.of(
              Map.entry("remove", remove),
              Map.entry("add", add),
              Map.entry("update", update),
              Map.entry("create", create))
          .filter(part -> !part.getValue().isEmpty())
          .forEach(part -> text.add(part.getKey() + ": " + part.getValue()));
      return text.toString();
    }
  }

  @Override
  public String toString() {
    String plural = entity.equals("Child") ? "Children" : entity + "s";
    return "mutation { %s%s(data: %s) { id } }"
        .formatted(verb.name().toLowerCase(Locale.ROOT), plural, edits);
  }

  private static String literal(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Write::literal).toList().toString();
    }
    return value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
  }
}
