package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A write's steps in input order, with the state in which each leaves its row. */
final class Steps {
  private final UnitOfWork work;
  private final List<Touched> all;
  private final Set<Object> deleted = Entities.set();

  Steps(UnitOfWork work, List<Touched> all) {
    this.work = work;
    this.all = all;
    all.stream().filter(Touched::deletes).forEach(step -> deleted.add(step.entity()));
  }

  List<Touched> all() {
    return all;
  }

  /** The steps on rows that the write does not go on to delete. */
  List<Touched> kept() {
    return all.stream().filter(step -> !deleted.contains(step.entity())).toList();
  }

  /** One step for each row: its deletion, or else its first edit, or else its first link. */
  List<Touched> oneForEachRow() {
    IdentityHashMap<Object, Touched> chosen = new IdentityHashMap<>();
    all.forEach(
        step ->
            chosen.merge(
                step.entity(), step, (first, next) -> rank(next) > rank(first) ? next : first));
    return all.stream().filter(step -> chosen.remove(step.entity(), step)).toList();
  }

  /** For each step, its row's state before its next step, or else as it is now. */
  List<RowState> after() {
    IdentityHashMap<Object, RowState> next = new IdentityHashMap<>();
    RowState[] after = new RowState[all.size()];
    for (int index = all.size() - 1; index >= 0; index--) {
      Touched step = all.get(index);
      after[index] =
          next.computeIfAbsent(
              step.entity(), entity -> new RowState(work.mappingOf(entity), entity));
      if (step.before() != null) {
        next.put(step.entity(), step.before());
      }
    }
    return List.of(after);
  }

  /** An entity and all that its deletion cascades to, as far as that is loaded. */
  List<Object> cascadeFrom(Object entity) {
    List<Object> rows = new ArrayList<>(List.of(entity));
    Set<Object> seen = Entities.setOf(rows);
    for (int index = 0; index < rows.size(); index++) {
      Object row = rows.get(index);
      work.mappingOf(row).associations().stream()
          .filter(end -> end.cascadesDeletes() && end.isLoadedIn(row))
          .flatMap(end -> end.membersOf(row).stream())
          .filter(member -> !Proxies.isUnloaded(member) && seen.add(member))
          .forEach(rows::add);
    }
    return rows;
  }

  /** Every row that the write deletes, by a step or by cascade. */
  Set<Object> doomed() {
    return Entities.setOf(deleted.stream().flatMap(row -> cascadeFrom(row).stream()).toList());
  }

  private static int rank(Touched step) {
    return step.deletes() ? 2 : step.edit() != null ? 1 : 0;
  }
}
