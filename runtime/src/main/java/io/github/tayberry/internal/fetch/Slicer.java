package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.internal.statement.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a connection's page out of each parent's rows, by one kind of cursor. */
abstract class Slicer {
  final EntityList list;
  private final List<Probe> probes = new ArrayList<>();
  private RowSet.@Nullable Page page;

  Slicer(EntityList list) {
    this.list = list;
  }

  abstract RowSet.Page planPage();

  /** Runs the page's statement, more than once if need be. */
  abstract Map<Key, List<Object[]>> fetch(Statement statement, List<Key> parents);

  /** One parent's page, from the tuples that the page's statement gave for it. */
  abstract Slice cut(Key parent, List<Object[]> tuples);

  /** Which rows would prove that there are more on one side, or null if a slice always knows. */
  abstract @Nullable Term beyond(boolean next);

  final RowSet.Page page() {
    if (page == null) {
      page = planPage();
    }
    return page;
  }

  /** Plans a page flag. It costs a statement only when some parent's slice cannot tell. */
  final Function<Slice, Boolean> hasMore(boolean next) {
    Term beyond = beyond(next);
    if (beyond == null) {
      return slice -> Boolean.TRUE.equals(slice.hasMore(next));
    }
    Probe probe = probes.stream().filter(known -> known.next() == next).findFirst().orElse(null);
    if (probe == null) {
      probe = new Probe(next, list.rows().where(beyond).probe(list.session()), new HashSet<>());
      probes.add(probe);
    }
    Set<Key> found = probe.found();
    return slice -> requireNonNullElse(slice.hasMore(next), found.contains(slice.parent()));
  }

  final Function<Key, Slice> read(List<Key> parents) {
    if (page == null) {
      return parent -> new Slice(parent, List.of(), index -> "", false, false);
    }
    Map<Key, List<Object[]>> tuples = fetch(page.statement(), parents);
    Map<Key, Slice> slices = new HashMap<>();
    parents.forEach(
        parent -> slices.put(parent, cut(parent, tuples.getOrDefault(parent, List.of()))));
    for (Probe probe : probes) {
      List<Key> unsure =
          parents.stream()
              .filter(parent -> requireNonNull(slices.get(parent)).hasMore(probe.next()) == null)
              .toList();
      if (!unsure.isEmpty()) {
        probe
            .statement()
            .run(unsure)
            .forEach(
                (parent, rows) -> {
                  if (!rows.isEmpty()) {
                    probe.found().add(parent);
                  }
                });
      }
    }
    return parent -> requireNonNull(slices.get(parent));
  }

  final List<Statement> statements() {
    return Stream.concat(
            Stream.ofNullable(page).map(RowSet.Page::statement),
            probes.stream().map(Probe::statement))
        .toList();
  }

  static List<Object[]> reversed(List<Object[]> tuples) {
    List<Object[]> copy = new ArrayList<>(tuples);
    Collections.reverse(copy);
    return copy;
  }

  /** One parent's page. A flag is null where only another statement can tell. */
  record Slice(
      Key parent,
      List<Object[]> tuples,
      IntFunction<String> cursor,
      @Nullable Boolean hasPrevious,
      @Nullable Boolean hasNext)
      implements PagedReader.Window {
    @Nullable Boolean hasMore(boolean next) {
      return next ? hasNext : hasPrevious;
    }
  }

  private record Probe(boolean next, Statement statement, Set<Key> found) {}
}
