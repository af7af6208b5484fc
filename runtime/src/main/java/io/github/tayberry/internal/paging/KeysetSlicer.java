package io.github.tayberry.internal.paging;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.PageBounds;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.internal.statement.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pages by the sort values of the cursor's row. A backward page is a forward one in the reversed
 * order, so inside there is only a near cursor, where the page starts, and a far one.
 */
public final class KeysetSlicer extends Slicer {
  private final PageArguments.Slice asked;
  private final KeysetCursors cursors;
  private final List<SortKey> walk;
  private final @Nullable List<@Nullable Object> near;
  private final @Nullable List<@Nullable Object> far;
  private final PageBounds bounds;

  /** What one parent's page is read from, one after the other until it is full. */
  private final List<PageBounds> parts;

  private @Nullable SortValues sortValues;

  /** Where a tuple says whether it is the near cursor's own row. */
  private int nearColumn;

  public KeysetSlicer(EntityList list, PageArguments.Slice asked) {
    super(list);
    this.asked = asked;
    List<SortKey> order = SortValues.exact(list.order());
    this.cursors = new KeysetCursors(list.type().name(), order);
    this.walk = asked.forward() ? order : reverse(order);
    List<@Nullable Object> after = asked.after() == null ? null : asked.after(cursors::decode);
    List<@Nullable Object> before = asked.before() == null ? null : asked.before(cursors::decode);
    this.near = asked.forward() ? after : before;
    this.far = asked.forward() ? before : after;
    int limit = (int) Math.min(asked.size() + (near == null ? 1L : 2L), Integer.MAX_VALUE);
    PageBounds first = PageBounds.of(0, limit);
    if (near == null) {
      this.bounds = first;
      this.parts = List.of(first);
      return;
    }
    // The cursor's own row is read too: if it is still there, it proves that a page lies behind.
    Term exact = Keyset.withinRanges(walk, near, true);
    List<Term> ranges = KeysetRanges.from(walk, near);
    List<Term> stretches = KeysetRanges.stretchesFrom(walk, near);
    // A condition that is said twice misleads PostgreSQL's estimates.
    PageBounds start =
        stretches.size() == 1
            ? first.within(stretches.get(0), List.of())
            : first.within(Term.all(exact, ranges.get(0)), stretches);
    if (ranges.size() == 1) {
      this.bounds = start;
      this.parts = List.of(start);
    } else {
      this.bounds = first.within(Term.all(exact, Term.any(ranges)), start.stretches());
      this.parts = List.of(start, first.within(ranges.get(1), List.of()));
    }
  }

  @Override
  RowSet.Page planPage() {
    RowSet rows =
        far == null ? list.rows() : list.rows().where(Keyset.after(reverse(walk), far, false));
    RowSet.Page page =
        rows.page(list.execution(), walk, bounds, walk.stream().map(SortKey::term).toList());
    sortValues = new SortValues(page.statement(), walk, page.carried());
    if (near != null) {
      nearColumn = page.statement().column(Term.flag(Keyset.at(page.carried(), near)));
    }
    return page;
  }

  @Override
  Map<Key, List<Object[]>> fetch(Statement statement, List<Key> parents) {
    // A collection can hold a row more than once, and the near cursor stands for every copy.
    for (int limit = bounds.limit(); ; limit = (int) Math.min(2L * limit, Integer.MAX_VALUE)) {
      Map<Key, List<Object[]>> tuples = fetch(statement, parents, limit);
      if (!isCrowdedOut(tuples.values(), limit)) {
        if (near != null && tuples.values().stream().allMatch(found -> atNear(found) == 0)) {
          checkExact(parents, near);
        }
        return tuples;
      }
    }
  }

  private Map<Key, List<Object[]>> fetch(Statement statement, List<Key> parents, int limit) {
    if (parents.size() != 1) {
      return statement.run(parents, bounds.upTo(limit));
    }
    Key parent = parents.get(0);
    List<Object[]> tuples = new ArrayList<>();
    for (PageBounds part : parts) {
      if (tuples.size() < limit) {
        tuples.addAll(statement.run(parents, part.upTo(limit)).getOrDefault(parent, List.of()));
      }
    }
    return Map.of(parent, tuples);
  }

  /**
   * The cursor's own row was not where its values lead. If that row still gives the same cursor,
   * the values are rounded, and the page would repeat rows or leave some out.
   */
  private void checkExact(List<Key> parents, List<@Nullable Object> values) {
    List<Term> sorted = walk.stream().map(SortKey::term).toList();
    List<Term> exactTerms = new ArrayList<>();
    List<@Nullable Object> exactValues = new ArrayList<>();
    for (int index = 0; index < walk.size(); index++) {
      if (!SortValues.mayBeRounded(walk.get(index))) {
        exactTerms.add(sorted.get(index));
        exactValues.add(values.get(index));
      }
    }
    if (exactTerms.size() == walk.size()
        || SortValues.mayBeRounded(list.order().get(walk.size() - 1))) {
      return;
    }
    RowSet.Page own =
        list.rows()
            .where(
                Term.all(Keyset.at(exactTerms, exactValues), Term.not(Keyset.at(sorted, values))))
            .page(list.execution(), walk, PageBounds.of(0, 1), sorted);
    SortValues found = new SortValues(own.statement(), walk, own.carried());
    if (own.statement().run(parents).values().stream()
        .flatMap(List::stream)
        .anyMatch(tuple -> cursors.areSame(found.of(tuple), values))) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT,
          "A cursor cannot hold this order's values as exactly as they are stored, so pages would repeat or miss rows. Order by another field, or page by offset.");
    }
  }

  /** Whether copies of the near cursor's row took the room of the page or of the row after it. */
  private boolean isCrowdedOut(Collection<List<Object[]>> lists, int limit) {
    return lists.stream()
        .anyMatch(
            tuples -> tuples.size() >= limit && tuples.size() - atNear(tuples) <= asked.size());
  }

  /** How many of the first tuples are the near cursor's own row. */
  private int atNear(List<Object[]> tuples) {
    int count = 0;
    while (near != null
        && count < tuples.size()
        && ((Number) tuples.get(count)[nearColumn]).intValue() == 1) {
      count++;
    }
    return count;
  }

  @Override
  Slice cut(Key parent, List<Object[]> tuples) {
    int start = atNear(tuples);
    boolean overflows = tuples.size() - start > asked.size();
    List<Object[]> kept = tuples.subList(start, overflows ? start + asked.size() : tuples.size());
    List<Object[]> page = asked.forward() ? kept : reversed(kept);
    Boolean behind = known(start > 0, near == null);
    Boolean ahead = known(overflows, far == null);
    IntFunction<String> cursor =
        index -> cursors.encode(requireNonNull(sortValues).of(page.get(index)));
    return asked.forward()
        ? new Slice(parent, page, cursor, behind, ahead)
        : new Slice(parent, page, cursor, ahead, behind);
  }

  @Override
  boolean alwaysKnows(boolean next) {
    return (next == asked.forward() ? far : near) == null;
  }

  @Override
  Term beyond(boolean next) {
    return next == asked.forward()
        ? Keyset.after(walk, requireNonNull(far), true)
        : Keyset.after(reverse(walk), requireNonNull(near), true);
  }

  private static @Nullable Boolean known(boolean proven, boolean unbounded) {
    return (proven || unbounded) ? proven : null;
  }

  private static List<SortKey> reverse(List<SortKey> order) {
    return order.stream().map(SortKey::reversed).toList();
  }
}
