package io.github.tayberry.internal.fetch;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.statement.Cut;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.internal.statement.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pages by the sort values of the cursor's row. A backward page is a forward one in the reversed
 * order, so inside there is only a near cursor, where the page starts, and a far one.
 */
final class KeysetSlicer extends Slicer {
  private final PageArguments.Slice asked;
  private final KeysetCursors cursors;
  private final List<SortKey> walk;
  private final @Nullable List<@Nullable Object> near;
  private final @Nullable List<@Nullable Object> far;
  private final List<Term> ranges;
  private final Cut cut;

  KeysetSlicer(EntityList list, PageArguments.Slice asked) {
    super(list);
    this.asked = asked;
    this.cursors = new KeysetCursors(list.type().name(), list.order());
    this.walk = asked.forward() ? list.order() : reverse(list.order());
    List<@Nullable Object> after = asked.after() == null ? null : cursors.decode(asked.after());
    List<@Nullable Object> before = asked.before() == null ? null : cursors.decode(asked.before());
    this.near = asked.forward() ? after : before;
    this.far = asked.forward() ? before : after;
    this.ranges = near == null ? List.of(Term.TRUE) : KeysetRanges.from(walk, near);
    int limit = (int) Math.min(asked.size() + (near == null ? 1L : 2L), Integer.MAX_VALUE);
    List<Term> stretches = near == null ? List.of() : KeysetRanges.stretchesFrom(walk, near);
    this.cut = Cut.of(0, limit).within(Term.any(ranges), stretches);
  }

  @Override
  RowSet.Page planPage() {
    RowSet rows =
        far == null ? list.rows() : list.rows().where(Keyset.after(reverse(walk), far, false));
    List<Term> carried = new ArrayList<>(walk.stream().map(SortKey::term).toList());
    if (near != null) {
      // The cursor's own row is read too: if it is still there, it proves that a page lies behind.
      rows = rows.where(Keyset.withinRanges(walk, near, true));
      carried.add(Term.flag(Keyset.withinRanges(walk, near, false)));
    }
    return rows.page(list.session(), walk, cut, carried);
  }

  @Override
  Map<Key, List<Object[]>> fetch(Statement statement, List<Key> parents) {
    if (parents.size() > 1 || ranges.size() == 1) {
      return statement.run(parents);
    }
    Key parent = parents.get(0);
    List<Object[]> tuples = new ArrayList<>();
    for (Cut part :
        List.of(cut.within(ranges.get(0), cut.stretches()), cut.within(ranges.get(1), List.of()))) {
      if (tuples.size() < cut.limit()) {
        tuples.addAll(statement.run(parents, part).getOrDefault(parent, List.of()));
      }
    }
    return Map.of(parent, tuples);
  }

  @Override
  Slice cut(Key parent, List<Object[]> tuples) {
    int[] carried = page().carried();
    int start = 0;
    while (near != null
        && start < tuples.size()
        && ((Number) tuples.get(start)[carried[walk.size()]]).intValue() == 0) {
      start++;
    }
    boolean overflows = tuples.size() - start > asked.size();
    List<Object[]> kept = tuples.subList(start, overflows ? start + asked.size() : tuples.size());
    List<Object[]> page = asked.forward() ? kept : reversed(kept);
    Boolean behind = known(start > 0, near == null);
    Boolean ahead = known(overflows, far == null);
    IntFunction<String> cursor = index -> cursors.encode(page.get(index), carried);
    return asked.forward()
        ? new Slice(parent, page, cursor, behind, ahead)
        : new Slice(parent, page, cursor, ahead, behind);
  }

  @Override
  @Nullable Term beyond(boolean next) {
    if (next == asked.forward()) {
      return far == null ? null : Keyset.after(walk, far, true);
    }
    return near == null ? null : Keyset.after(reverse(walk), near, true);
  }

  private static @Nullable Boolean known(boolean proven, boolean unbounded) {
    return (proven || unbounded) ? proven : null;
  }

  private static List<SortKey> reverse(List<SortKey> order) {
    return order.stream().map(SortKey::reversed).toList();
  }
}
