package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.WriteKind;
import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.EarlyWrites;
import io.github.tayberry.internal.hibernate.HiddenKeys;
import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.internal.hibernate.UniqueIndexes;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends what has changed in memory to the database. Mostly that is one flush of Hibernate's. Around
 * it, this keeps hidden keys and links, and stores early the steps that later ones depend on.
 */
final class Flush {
  private final EntityManager entityManager;
  private final LockedRows rows;
  private final UnitOfWork work;
  private final UniqueIndexes indexes;
  private final EarlyWrites ahead;
  private final Steps steps;
  private final Linker linker;

  Flush(
      EntityManager entityManager,
      LockedRows rows,
      UniqueIndexes indexes,
      Steps steps,
      Linker linker) {
    this.entityManager = entityManager;
    this.rows = rows;
    this.work = rows.work;
    this.indexes = indexes;
    this.ahead = new EarlyWrites(work);
    this.steps = steps;
    this.linker = linker;
  }

  /** Stores the steps, and whatever else has changed. */
  void run(Problems problems, StaleEntries cache) {
    Set<Object> doomed = steps.doomed();
    CollectionChanges collections = new CollectionChanges(rows, indexes, steps, linker, doomed);
    cache.noteLinks(collections.changed(), linker.joined());
    JsonValues json = new JsonValues(work, steps);
    IdentityHashMap<Object, List<Edit>> edits = editsByEntity();
    Runnable showUnchanged =
        work.unchanged().hide(Entities.setOf(steps.all().stream().map(Touched::entity).toList()));
    new HiddenKeys(
            work,
            rows.entities(),
            (entity, end) ->
                edits.getOrDefault(entity, List.of()).stream()
                    .anyMatch(edit -> edit.fieldOf(end.path()) != null))
        .keepDuring(
            () -> {
              List<Object> removedLater = storeInOrder(collections);
              linker.reportRefused(problems);
              problems.throwIfAny();
              collections.beforeFlush(ahead);
              removedLater.forEach(entityManager::remove);
              work.flush(collections.hasReleasedLinks());
            });
    showUnchanged.run();
    collections.afterFlush();
    json.afterFlush();
    Unstorable.reportUnlinked(work, steps, linker, problems);
    problems.throwIfAny();
    cache.evict(doomed);
  }

  /** Persists the new rows and stores the early steps. Gives the rows still to be removed. */
  private List<Object> storeInOrder(CollectionChanges collections) {
    List<Touched> all = steps.all();
    List<RowState> after = steps.after();
    SortedSet<Integer> early = Handovers.in(work, indexes, steps, after);
    // A delete can depend on any earlier one, as a parent's does on its children's.
    int lastDelete = early.stream().filter(at -> all.get(at).deletes()).reduce(-1, Math::max);
    Set<Object> goneEarly = Entities.set();
    IntStream.rangeClosed(0, lastDelete)
        .filter(at -> all.get(at).deletes())
        .forEach(at -> goneEarly.addAll(steps.cascadeFrom(all.get(at).entity())));
    collections.release(goneEarly);
    List<Object> removedLater = new ArrayList<>();
    for (int at = 0; at < all.size(); at++) {
      Touched step = all.get(at);
      if (step.kind() == WriteKind.CREATE) {
        linker.addAgain(step.entity());
        entityManager.persist(step.entity());
        rows.addCreated(step.entity());
      } else if (step.deletes() && at > lastDelete) {
        removedLater.add(step.entity());
      } else if (step.deletes()) {
        deleteNow(at);
      } else if (early.contains(at) || (at < lastDelete && !refersTo(step, goneEarly).isEmpty())) {
        updateNow(step.entity(), after.get(at));
      }
    }
    return removedLater;
  }

  private void deleteNow(int at) {
    Object entity = steps.all().get(at).entity();
    if (!entityManager.contains(entity)) {
      return;
    }
    // A row that is yet to get another target lets go of this one first.
    Set<Object> going = Entities.setOf(steps.cascadeFrom(entity));
    Set<Object> seen = Entities.set();
    for (Touched later : steps.all().subList(at + 1, steps.all().size())) {
      List<Property> references = refersTo(later, going);
      if (seen.add(later.entity()) && !going.contains(later.entity()) && !references.isEmpty()) {
        RowState without = requireNonNull(later.before());
        for (Property reference : references) {
          without = without.with(reference, null);
        }
        updateNow(later.entity(), without);
      }
    }
    ahead.delete(entity);
  }

  private void updateNow(Object entity, RowState state) {
    RowState storable = state;
    for (Association end : state.mapping().associations()) {
      Property property = end.property();
      Object target = end.isMany() ? null : state.get(property);
      Object present = end.isMany() ? null : property.get(entity);
      if (target == null && present != null && Proxies.isUnloaded(present)) {
        // It stands in for a hidden key.
        storable = storable.with(property, present);
      } else if (target != null && !Proxies.isUnloaded(target) && !entityManager.contains(target)) {
        storable = storable.with(property, null);
      }
    }
    if (entityManager.contains(entity)) {
      storable.during(entity, () -> ahead.update(entity));
    }
  }

  /** The foreign keys with which a row pointed to one of some rows before a step. */
  private static List<Property> refersTo(Touched step, Set<Object> targets) {
    RowState before = step.before();
    return before == null
        ? List.of()
        : before.mapping().associations().stream()
            .filter(end -> !end.isMany() && !end.isInverse() && !end.property().isKey())
            .map(Association::property)
            .filter(
                reference ->
                    Stream.ofNullable(before.get(reference))
                        .map(Proxies::real)
                        .anyMatch(targets::contains))
            .toList();
  }

  private IdentityHashMap<Object, List<Edit>> editsByEntity() {
    IdentityHashMap<Object, List<Edit>> named = new IdentityHashMap<>();
    for (Touched step : steps.all()) {
      if (step.edit() != null) {
        named.computeIfAbsent(step.entity(), first -> new ArrayList<>()).add(step.edit());
      }
    }
    return named;
  }
}
