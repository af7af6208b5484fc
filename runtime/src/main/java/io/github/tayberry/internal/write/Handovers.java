package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.UniqueIndexes;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import io.github.tayberry.internal.hibernate.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps that give up a unique value which a later step takes. A flush orders statements
 * by kind and not as the input does, so those steps have to be stored ahead of it.
 */
final class Handovers {
  private final UnitOfWork work;
  private final UniqueIndexes indexes;
  private final Steps steps;
  private final List<RowState> after;
  private final Map<List<@Nullable Object>, List<Release>> byValue = new HashMap<>();
  private final SortedSet<Integer> early = new TreeSet<>();

  private Handovers(UnitOfWork work, UniqueIndexes indexes, Steps steps, List<RowState> after) {
    this.work = work;
    this.indexes = indexes;
    this.steps = steps;
    this.after = after;
  }

  /** The indexes of the steps to store at their own turn. */
  static SortedSet<Integer> in(
      UnitOfWork work, UniqueIndexes indexes, Steps steps, List<RowState> after) {
    Handovers handovers = new Handovers(work, indexes, steps, after);
    for (int index = 0; steps.all().size() > 1 && index < steps.all().size(); index++) {
      handovers.read(index);
    }
    return handovers.early;
  }

  private void read(int index) {
    Touched step = steps.all().get(index);
    RowState before = step.before();
    if (step.deletes()) {
      for (Object row : steps.cascadeFrom(step.entity())) {
        RowState last = row == step.entity() ? before : new RowState(work.mappingOf(row), row);
        release(index, row, requireNonNull(last), Map.of());
      }
      return;
    }
    Map<String, @Nullable Object> cells = cells(after.get(index));
    Set<Release> candidates = new LinkedHashSet<>();
    EntityMapping mapping = after.get(index).mapping();
    cells.forEach(
        (column, value) ->
            candidates.addAll(byValue.getOrDefault(valueIn(mapping, column, value), List.of())));
    Map<String, @Nullable Object> earlier = before == null ? new HashMap<>() : cells(before);
    for (Release release : candidates) {
      if (release.entity != step.entity()
          && !early.contains(release.step)
          && indexes.of(mapping).stream()
              .anyMatch(unique -> release.goesTo(earlier, cells, unique))) {
        early.add(release.step);
      }
    }
    if (before != null) {
      release(index, step.entity(), before, cells);
    }
  }

  /** Notes each value that a row stops having. */
  private void release(
      int step, Object entity, RowState before, Map<String, @Nullable Object> now) {
    Release release = new Release(step, entity, cells(before), now);
    release.before.forEach(
        (column, value) -> {
          if (differ(release.before, now, column)) {
            byValue
                .computeIfAbsent(
                    valueIn(before.mapping(), column, value), first -> new ArrayList<>())
                .add(release);
          }
        });
  }

  private static List<@Nullable Object> valueIn(
      EntityMapping mapping, String column, @Nullable Object value) {
    return Arrays.asList(mapping.root(), column, value);
  }

  /** A row's values by column, in a form that is equal wherever the database's might be. */
  private Map<String, @Nullable Object> cells(RowState state) {
    Map<String, @Nullable Object> cells = new HashMap<>();
    for (Property property : state.mapping().properties()) {
      Object value = state.get(property);
      Object held = value != null && property.isReference() ? work.identityOf(value) : value;
      for (String column : property.columns()) {
        // Of two attributes on one column, a new row has often set only one.
        if (cells.get(column) == null) {
          cells.put(column, Values.loose(held));
        }
      }
    }
    return cells;
  }

  private static boolean differ(
      Map<String, @Nullable Object> one, Map<String, @Nullable Object> other, String column) {
    return one.containsKey(column) != other.containsKey(column)
        || !Objects.equals(one.get(column), other.get(column));
  }

  /** One row's values before and after a step. A deleted row has none after it. */
  private static final class Release {
    final int step;
    final Object entity;
    final Map<String, @Nullable Object> before;
    final Map<String, @Nullable Object> after;

    Release(
        int step,
        Object entity,
        Map<String, @Nullable Object> before,
        Map<String, @Nullable Object> after) {
      this.step = step;
      this.entity = entity;
      this.before = before;
      this.after = after;
    }

    /** Whether another row's change takes the entry in an index that this one gave up. */
    boolean goesTo(
        Map<String, @Nullable Object> from, Map<String, @Nullable Object> to, Set<String> index) {
      List<String> columns = index.stream().filter(before::containsKey).toList();
      return columns.stream().noneMatch(column -> differ(before, to, column))
          && columns.stream().anyMatch(column -> before.get(column) != null)
          && columns.stream().anyMatch(column -> differ(before, after, column))
          && columns.stream().anyMatch(column -> differ(from, to, column));
    }
  }
}
