package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.ManagedCollection;
import io.github.tayberry.internal.hibernate.Proxies;
import io.github.tayberry.internal.hibernate.SecondLevelCache;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which cached collections and entities a write has changed behind Hibernate's back. */
final class StaleEntries {
  private final UnitOfWork work;
  private final SecondLevelCache cache;
  private final List<Touched> steps;
  private final List<Runnable> links = new ArrayList<>();

  StaleEntries(UnitOfWork work, List<Touched> steps) {
    this.work = work;
    this.cache = new SecondLevelCache(work);
    this.steps = steps;
  }

  /** Notes the many-to-many links that a flush is about to change, while it still knows them. */
  void noteLinks(List<ManagedCollection> changed, Map<Association, Set<Object>> joined) {
    for (ManagedCollection each : changed) {
      note(each.association(), each.leavers());
      note(each.association(), each.joiners());
    }
    joined.forEach(
        (end, owners) ->
            owners.stream()
                .filter(owner -> !work.isStored(owner))
                .forEach(owner -> note(end, end.membersOf(owner))));
  }

  /** Evicts after a flush, when new rows have their ids. */
  void evict(Set<Object> deleted) {
    links.forEach(Runnable::run);
    links.clear();
    steps.forEach(step -> evictAround(step.entity(), step.before(), false));
    deleted.forEach(row -> evictAround(row, null, true));
  }

  private void note(Association end, List<Object> members) {
    if (!end.isInverse() && end.hasKeyInMembers()) {
      // A member may show the column that this collection writes.
      links.add(() -> members.forEach(this::evictIfMirroring));
    }
    if (!end.isInverse() && !members.isEmpty()) {
      end.inverseCollections().stream()
          .filter(Association::isCached)
          .forEach(inverse -> links.add(() -> members.forEach(row -> cache.evict(inverse, row))));
    }
  }

  private void evictIfMirroring(Object member) {
    EntityMapping mapping = work.mappingOf(Proxies.load(member));
    if (mapping.associations().stream().anyMatch(Association::isReadOnlyReference)) {
      cache.evict(mapping, Proxies.load(member));
    }
  }

  private void evictAround(Object row, @Nullable RowState before, boolean deleted) {
    if (!deleted
        && work.mappingOf(row).associations().stream()
            .anyMatch(end -> movedByMirror(end, row, before))) {
      cache.evict(work.mappingOf(row), row);
    }
    for (Association holder : work.mappingOf(row).holders()) {
      if (!holder.isCached() || !holder.target().type().isInstance(row)) {
        continue;
      }
      Association parent = holder.owningEnd();
      if (parent != null && movedByMirror(parent, row, before)) {
        // The reference does not say which parents these are.
        cache.evictAll(holder);
      } else if (parent != null && !parent.isMany()) {
        Object previous = before == null ? null : before.get(parent.property());
        Object present = parent.property().get(row);
        if (!parent.property().isSame(previous, present)
            || SecondLevelCache.dependsOnValues(holder)) {
          Stream.concat(Stream.ofNullable(previous), Stream.ofNullable(present))
              .forEach(owner -> cache.evict(holder, owner));
        }
      } else if (deleted
          || (before != null
              && SecondLevelCache.dependsOnValues(holder)
              && !holder.isOrdered()
              && !before.changedIn(new RowState(before.mapping(), row)).isEmpty())) {
        // The row does not say who holds it.
        cache.evictAll(holder);
      }
    }
  }

  /** Whether a read-only reference's column was written through a plain attribute. */
  private static boolean movedByMirror(
      Association reference, Object row, @Nullable RowState before) {
    return reference.mirrors().stream()
        .anyMatch(
            mirror -> !mirror.isSame(before == null ? null : before.get(mirror), mirror.get(row)));
  }
}
