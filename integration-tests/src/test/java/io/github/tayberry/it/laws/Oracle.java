package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import io.github.tayberry.it.laws.Write.Edit;
import io.github.tayberry.it.laws.Write.Parts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The manual's rules for a write, carried out step by step on a copy of the tables. */
final class Oracle {
  enum Verdict {
    STORED,
    REFUSED,
    /** It breaks a constraint on the way and not in the end, so either outcome is right. */
    OPEN
  }

  private final Tables before;
  private final Tables after;
  private final Set<String> touched = new HashSet<>();
  private final Set<String> created = new HashSet<>();
  private boolean refused;
  private boolean brokeOnTheWay;

  Oracle(Tables before, Write write) {
    this.before = before;
    this.after = before.copy();
    for (Edit edit : write.edits()) {
      switch (write.verb()) {
        case CREATE -> create(write.entity(), edit);
        case UPDATE -> update(write.entity(), edit);
        case DELETE -> {
          if (require(before.isVisible(write.entity(), edit.id()))) {
            delete(write.entity(), edit.id());
          }
        }
      }
      endStep();
    }
    refused |= !Constraints.holdIn(after);
  }

  Verdict verdict() {
    return refused ? Verdict.REFUSED : brokeOnTheWay ? Verdict.OPEN : Verdict.STORED;
  }

  /** The tables if the write is stored, apart from their versions. */
  Tables after() {
    return after;
  }

  /** The rows whose version did not rise though they changed, or rose though no step wrote them. */
  List<String> wrongVersionsIn(Tables stored) {
    List<String> wrong = new ArrayList<>();
    for (String entity : Layout.ENTITIES) {
      for (int id : before.ids(entity)) {
        if (stored.isVisible(entity, id) || !before.isVisible(entity, id)) {
          int rise =
              (Integer) stored.row(entity, id).get("version")
                  - (Integer) before.row(entity, id).get("version");
          boolean changed = !versioned(before, entity, id).equals(versioned(after, entity, id));
          if (!created.contains(entity + id)
              && (changed ? rise < 1 : rise != 0 && !touched.contains(entity + id))) {
            wrong.add(entity + " " + id + " rose by " + rise);
          }
        }
      }
    }
    return wrong;
  }

  /** What JPA counts as a row's state: its own values and the relations that it owns. */
  private static List<Object> versioned(Tables tables, String entity, int id) {
    List<Object> state = new ArrayList<>();
    Stream.of("name", "score", "note")
        .forEach(column -> state.add(tables.row(entity, id).get(column)));
    Layout.relationsOf(entity).stream()
        .filter(relation -> !relation.is(Trait.INVERSE))
        // A row that is deleted takes its own foreign key with it.
        .filter(relation -> !relation.isInTargetRow() || relation.is(Trait.ORDERED))
        .forEach(relation -> state.add(tables.targets(relation, id)));
    if (entity.equals("Owner")) {
      state.add(
          tables.rows(Layout.TAGS).stream()
              .filter(row -> row.get("owner_id").equals(id))
              .collect(Collectors.toSet()));
    }
    return state;
  }

  private boolean create(String entity, Edit edit) {
    if (!require(after.row(entity, edit.id()) == null)) {
      return false;
    }
    Map<String, Object> row = after.add(entity, Map.of("id", edit.id(), "version", 0));
    if (Layout.hiddenBy(entity) != null) {
      row.put(Layout.hiddenBy(entity), false);
    }
    if (entity.equals("Coded")) {
      row.put("code", -edit.id());
    }
    created.add(entity + edit.id());
    update(entity, edit);
    return true;
  }

  private void update(String entity, Edit edit) {
    if (!require(after.isVisible(entity, edit.id()))) {
      return;
    }
    edit.values().forEach((field, value) -> assign(entity, edit.id(), field, value));
    edit.relations().forEach((relation, parts) -> change(relation, edit.id(), parts));
  }

  private void assign(String entity, int id, String field, Object value) {
    if (value instanceof List<?> tags) {
      touched.add(entity + id);
      after.rows(Layout.TAGS).removeIf(row -> row.get("owner_id").equals(id));
      tags.stream()
          .distinct()
          .forEach(tag -> after.add(Layout.TAGS, Map.of("owner_id", id, "tag", tag)));
    } else {
      put(entity, after.row(entity, id), field, value);
    }
  }

  private void change(Relation relation, int id, Parts parts) {
    String target = relation.target();
    parts
        .remove()
        .forEach(
            member -> require(before.isVisible(target, member) && !parts.add().contains(member)));
    if (parts.set() != null) {
      set(
          relation,
          id,
          parts.set().stream().filter(member -> !parts.remove().contains(member)).toList());
    }
    parts.remove().forEach(member -> unlink(relation, id, member));
    parts.add().forEach(member -> link(relation, id, member));
    for (Edit update : parts.update()) {
      endStep();
      if (require(after.targets(relation, id).contains(update.id()))) {
        update(target, update);
      }
    }
    for (Edit creation : parts.create()) {
      endStep();
      if (create(target, creation)) {
        link(relation, id, creation.id());
      }
    }
    endStep();
  }

  private void set(Relation relation, int id, List<Integer> members) {
    after.targets(relation, id).stream()
        .filter(member -> !members.contains(member))
        .filter(member -> relation.isInOwnRow() || after.isVisible(relation.target(), member))
        .forEach(member -> unlink(relation, id, member));
    members.forEach(member -> link(relation, id, member));
    if (refused || !relation.is(Trait.ORDERED)) {
      return;
    }
    touch(relation, id, null);
    List<Integer> order = relation.isInTargetRow() ? members.stream().distinct().toList() : members;
    if (!relation.isInTargetRow()) {
      after.rows(relation.table()).removeAll(visibleLinks(relation, id));
    }
    // Each goes past the end in turn, and the list closes up when the step ends.
    int place = 1000;
    for (int member : order) {
      (relation.isInTargetRow()
              ? after.row(relation.target(), member)
              : addLink(relation, id, member))
          .put("place", place++);
    }
    closeGaps();
  }

  private void link(Relation relation, int id, int member) {
    if (!require(after.isVisible(relation.target(), member))
        || after.targets(relation, id).contains(member)) {
      return;
    }
    touch(relation, id, member);
    Map<String, Object> row;
    if (relation.isInOwnRow()) {
      row = after.row(relation.entity(), id);
      row.put(relation.targetColumn(), relation.keyOf(member));
    } else if (relation.isInTargetRow()) {
      row = after.row(relation.target(), member);
      if (row.put(relation.ownColumn(), id) instanceof Integer previous) {
        touch(relation, previous, member);
      }
    } else {
      row = addLink(relation, id, member);
    }
    row.remove("place");
    closeGaps();
  }

  private void unlink(Relation relation, int id, int member) {
    if (!after.targets(relation, id).contains(member)) {
      return;
    }
    touch(relation, id, member);
    for (Map<String, Object> row : after.links(relation, id)) {
      if (row.get(relation.targetColumn()).equals(relation.keyOf(member))) {
        dropLink(relation, row);
      }
    }
    if (relation.is(Trait.ORPHANS)) {
      delete(relation.target(), member);
    }
    closeGaps();
  }

  private void delete(String entity, int id) {
    if (after.row(entity, id) == null) {
      return;
    }
    if (entity.equals("Soft")) {
      after.row(entity, id).put("deleted", true);
      return;
    }
    for (Relation relation : Layout.relationsOf(entity)) {
      if (relation.is(Trait.ORPHANS) || !relation.is(Trait.INVERSE)) {
        after.targets(relation, id).forEach(member -> unlink(relation, id, member));
      }
    }
    if (entity.equals("Owner")) {
      assign(entity, id, "tags", List.of());
    }
    Map<String, Object> row = after.row(entity, id);
    if (entity.equals("Ranked")) {
      touched.add("Owner" + row.get("owner_id"));
    }
    after.rows(entity).remove(row);
    closeGaps();
  }

  private Map<String, Object> addLink(Relation relation, int id, int member) {
    return after.add(
        relation.table(), Map.of(relation.ownColumn(), id, relation.targetColumn(), member));
  }

  private void dropLink(Relation relation, Map<String, Object> row) {
    if (relation.isInOwnRow() || relation.isInTargetRow()) {
      row.remove(relation.isInOwnRow() ? relation.targetColumn() : relation.ownColumn());
      row.remove("place");
    } else {
      after.rows(relation.table()).remove(row);
    }
  }

  /** Numbers each list from zero, around the places that hidden links hold. */
  private void closeGaps() {
    for (Relation list : Layout.RELATIONS) {
      for (int id : list.is(Trait.ORDERED) ? after.ids(list.entity()) : List.<Integer>of()) {
        List<Map<String, Object>> visible = visibleLinks(list, id);
        Set<Object> held =
            after.links(list, id).stream()
                .filter(row -> !visible.contains(row))
                .map(row -> row.get("place"))
                .collect(Collectors.toSet());
        Iterator<Integer> places =
            Stream.iterate(0, place -> place + 1).filter(place -> !held.contains(place)).iterator();
        visible.forEach(row -> row.put("place", places.next()));
      }
    }
  }

  private List<Map<String, Object>> visibleLinks(Relation relation, int id) {
    return after.links(relation, id).stream()
        .filter(
            row -> after.isVisible(relation.target(), (Integer) row.get(relation.targetColumn())))
        .toList();
  }

  private void put(String entity, Map<String, Object> row, String column, Object value) {
    if (!Objects.equals(value == null ? row.remove(column) : row.put(column, value), value)) {
      touched.add(entity + row.get("id"));
    }
  }

  /** Notes a change to the row that owns a link. */
  private void touch(Relation relation, int id, Integer member) {
    touched.add(relation.is(Trait.INVERSE) ? relation.target() + member : relation.entity() + id);
  }

  private void endStep() {
    brokeOnTheWay |= !Constraints.holdIn(after);
  }

  private boolean require(boolean condition) {
    refused |= !condition;
    return condition;
  }
}
