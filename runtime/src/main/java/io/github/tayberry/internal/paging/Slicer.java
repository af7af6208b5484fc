package io.github.tayberry.internal.paging;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a connection's page out of each parent's rows, by one kind of cursor. */
public abstract class Slicer {
  final EntityList list;

  /** The parents that have more rows: under true after their page, and under false before it. */
  private final Map<Boolean, Set<Key>> withMore = new LinkedHashMap<>();

  private RowSet.@Nullable Page page;

  Slicer(EntityList list) {
    this.list = list;
  }

  abstract RowSet.Page planPage();

  /** Runs the page's statement, more than once if need be. */
  abstract Map<Key, List<Object[]>> fetch(Statement statement, List<Key> parents);

  /** One parent's page, from the tuples that the page's statement gave for it. */
  abstract Slice cut(Key parent, List<Object[]> tuples);

  /** Whether each slice can tell by itself if there are more rows on one side. */
  abstract boolean alwaysKnows(boolean next);

  /** Which rows would prove that there are more on a side where a slice may not know. */
  abstract Term beyond(boolean next);

  public final RowSet.Page page() {
    if (page == null) {
      page = planPage();
    }
    return page;
  }

  /** Plans a page flag. It costs a statement only when some parent's slice cannot tell. */
  public final Function<Slice, Boolean> hasMore(boolean next) {
    if (alwaysKnows(next)) {
      return slice -> Boolean.TRUE.equals(slice.hasMore(next));
    }
    list.execution().transaction().planSelect();
    Set<Key> found = withMore.computeIfAbsent(next, side -> new HashSet<>());
    return slice -> requireNonNullElse(slice.hasMore(next), found.contains(slice.parent()));
  }

  public final Function<Key, Slice> read(List<Key> parents) {
    if (page == null) {
      return parent -> new Slice(parent, List.of(), index -> "", false, false);
    }
    Map<Key, List<Object[]>> tuples = fetch(page.statement(), parents);
    Map<Key, Slice> slices = new HashMap<>();
    parents.forEach(
        parent -> slices.put(parent, cut(parent, tuples.getOrDefault(parent, List.of()))));
    withMore.forEach(
        (next, found) -> {
          List<Key> unsure =
              parents.stream()
                  .filter(parent -> requireNonNull(slices.get(parent)).hasMore(next) == null)
                  .toList();
          if (!unsure.isEmpty()) {
            Map<Key, List<Object[]>> beyond = probe(next).run(unsure);
            unsure.stream()
                .filter(parent -> !beyond.getOrDefault(parent, List.of()).isEmpty())
                .forEach(found::add);
          }
        });
    return parent -> requireNonNull(slices.get(parent));
  }

  public final List<Statement> statements() {
    return Stream.concat(
            Stream.ofNullable(page).map(RowSet.Page::statement),
            withMore.keySet().stream().map(this::probe))
        .toList();
  }

  /**
   * The statement that looks for rows beyond the page. It is seldom needed, so it is built on
   * demand.
   */
  private Statement probe(boolean next) {
    return list.rows().where(beyond(next)).probe(list.execution(), list.order());
  }

  static List<Object[]> reversed(List<Object[]> tuples) {
    List<Object[]> copy = new ArrayList<>(tuples);
    Collections.reverse(copy);
    return copy;
  }

  /** One parent's page. A flag is null where only another statement can tell. */
  public record Slice(
      Key parent,
      List<Object[]> tuples,
      IntFunction<String> cursor,
      @Nullable Boolean hasPrevious,
      @Nullable Boolean hasNext)
      implements ParentPage {
    @Nullable Boolean hasMore(boolean next) {
      return next ? hasNext : hasPrevious;
    }
  }
}
