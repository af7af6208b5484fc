package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.CachedCollections;
import io.github.tayberry.internal.hibernate.ManagedCollection;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which cached collections a write has changed from their other end. */
final class StaleCollections {
  private final UnitOfWork work;
  private final CachedCollections cache;
  private final List<Touched> steps;
  private final List<Runnable> links = new ArrayList<>();

  StaleCollections(UnitOfWork work, List<Touched> steps) {
    this.work = work;
    this.cache = new CachedCollections(work);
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
    if (!end.isInverse() && !members.isEmpty()) {
      end.inverseCollections().stream()
          .filter(Association::isCached)
          .forEach(inverse -> links.add(() -> members.forEach(row -> cache.evict(inverse, row))));
    }
  }

  private void evictAround(Object row, @Nullable RowState before, boolean deleted) {
    for (Association holder : work.mappingOf(row).holders()) {
      if (!holder.isCached() || !holder.target().type().isInstance(row)) {
        continue;
      }
      Association parent = holder.owningEnd();
      if (parent != null && !parent.isMany()) {
        Object previous = before == null ? null : before.get(parent.property());
        Object present = parent.property().get(row);
        if (!parent.property().isSame(previous, present)
            || CachedCollections.dependsOnValues(holder)) {
          Stream.concat(Stream.ofNullable(previous), Stream.ofNullable(present))
              .forEach(owner -> cache.evict(holder, owner));
        }
      } else if (deleted) {
        // The row does not say who held it.
        cache.evictAll(holder);
      }
    }
  }
}
