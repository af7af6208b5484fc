package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Explanation;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A select that gathers columns while its fields are planned, and then runs for given keys. */
public final class Statement {
  /** A limit that stands for every row that the response has room for. */
  public static final int WHOLE = -1;

  private static final int MOST_MATCHED_AT_ONCE = 128;

  private final Scan scan;
  private final Layout layout;
  private final PageBounds planned;
  private final int[] keyColumns;
  private final List<Syntax> columns = new ArrayList<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final UnreadableValues unreadable;
  private boolean needsPadding;

  Statement(Scan scan, PageBounds planned, Layout layout) {
    this.scan = scan;
    this.layout = layout;
    this.unreadable = new UnreadableValues(scan.execution(), scan.translator());
    this.planned = planned;
    this.keyColumns = scan.key().stream().mapToInt(this::column).toArray();
    scan.execution().transaction().planSelect();
  }

  /** A statement over the rows of {@code rows} whose {@code key} is one of the given keys. */
  public static Statement byKey(FieldExecution execution, Source.Rows rows, List<Term> key) {
    return byKey(execution, rows, key, Term.TRUE);
  }

  /** As {@link #byKey(FieldExecution, Source.Rows, List)}, for those that also meet a condition. */
  public static Statement byKey(
      FieldExecution execution, Source.Rows rows, List<Term> key, Term where) {
    Scan scan = Scan.byKey(execution, rows, key, where);
    return new Statement(scan, PageBounds.WHOLE, Layout.of(scan, scan::select));
  }

  /** The position of a term in each tuple. It is selected once, however often it is asked for. */
  public int column(Term term) {
    return positions.computeIfAbsent(
        term, asked -> column(scan.translator().translateShown(asked)));
  }

  /** As {@link #column(Term)}. A stored value that is none of its type's comes as a failure. */
  public int value(Term term, ValueType<?> type) {
    int position = column(term);
    if (type.canBeUnreadable()) {
      unreadable.watch(position, term);
    }
    return position;
  }

  public int[] columns(List<Term> terms) {
    int[] found = new int[terms.size()];
    for (int index = 0; index < found.length; index++) {
      found[index] = column(terms.get(index));
    }
    return found;
  }

  /** Says that a selected value is an array. */
  public void holdsArray() {
    needsPadding = true;
  }

  /** Runs the statement, and groups the tuples by the key that they belong to. */
  public Map<Key, List<Object[]>> run(List<Key> keys) {
    return run(keys, planned);
  }

  /**
   * As {@link #run(List)}, where each tuple ends with the number of its parent's rows. It is null,
   * and nothing has run, if counting takes a statement of its own.
   */
  public @Nullable Map<Key, List<Object[]>> runCounting(List<Key> parents) {
    // An empty page has no tuple, which then has to mean that there are no rows.
    return planned.offset() == 0 && planned.limit() > 0 && layout.canCount(parents)
        ? run(parents, planned.withCounts())
        : null;
  }

  /** Runs a page's statement for other rows than it was planned for. */
  public Map<Key, List<Object[]>> run(List<Key> keys, PageBounds bounds) {
    List<Object[]> tuples = layout.read(keys, bounds, runner(items()));
    Map<Key, List<Object[]>> groups = new HashMap<>();
    if (keyColumns.length == 0) {
      groups.put(Key.NONE, tuples);
      return groups;
    }
    for (Object[] tuple : tuples) {
      groups.computeIfAbsent(Key.in(tuple, keyColumns), key -> new ArrayList<>()).add(tuple);
    }
    return groups;
  }

  /**
   * As {@link #run(List)}, for keys that did not come from the database. It alone knows which are
   * equal, so a row is given for the key that was asked for, however its own is spelled.
   */
  public Map<Key, List<Object[]>> find(List<Key> keys) {
    Map<Key, List<Object[]>> stored = run(keys);
    if (keys.size() == 1 && !stored.isEmpty()) {
      return Map.of(keys.get(0), stored.values().stream().flatMap(List::stream).toList());
    }
    List<Key> unmatched = new ArrayList<>(keys);
    unmatched.removeIf(stored::containsKey);
    if (unmatched.isEmpty() || !mayMatch(unmatched, stored.keySet(), keys.size())) {
      return stored;
    }
    // Keys such as "a" and "A" can match one row, which reports only the first. The others
    // take another pass.
    Map<Key, List<Object[]>> matched;
    do {
      matched = match(unmatched);
      stored.putAll(matched);
    } while (unmatched.removeIf(matched::containsKey) && !unmatched.isEmpty());
    return stored;
  }

  /**
   * The tuples of rows that are known to be stored, where their keys are all that is selected and
   * nothing can hide them. Otherwise it is null, and they have to be read.
   */
  public @Nullable Map<Key, List<Object[]>> fromKeys(List<Key> keys) {
    Source.Rows rows = requireNonNull(scan.keyed());
    if (!rows.key().containsAll(positions.keySet())
        || !scan.conditions().isEmpty()
        || !rows.entity().isKnownByKey(scan.storage())) {
      return null;
    }
    Map<Key, List<Object[]>> tuples = new HashMap<>();
    for (Key key : keys) {
      tuples.put(
          key, List.<Object[]>of(Collections.nCopies(columns.size(), key.part(0)).toArray()));
    }
    return tuples;
  }

  /** Whether some row came back for no key, or for one that is much like an unmatched one. */
  private static boolean mayMatch(List<Key> unmatched, Set<Key> stored, int asked) {
    Set<List<@Nullable Object>> loose =
        stored.stream().map(Key::loosely).collect(Collectors.toSet());
    return stored.size() > asked - unmatched.size()
        || unmatched.stream().map(Key::loosely).anyMatch(loose::contains);
  }

  private Map<Key, List<Object[]>> match(List<Key> keys) {
    KeyList list = new KeyList(scan.key());
    Map<Key, List<Object[]>> matched = new HashMap<>();
    for (int start = 0; start < keys.size(); start += MOST_MATCHED_AT_ONCE) {
      List<Key> some = keys.subList(start, Math.min(keys.size(), start + MOST_MATCHED_AT_ONCE));
      List<Syntax> items = new ArrayList<>(columns);
      items.add(list.indexAmong(some));
      for (Object[] tuple : layout.read(some, planned, runner(items))) {
        Key key = some.get(((Number) tuple[columns.size()]).intValue());
        matched.computeIfAbsent(key, first -> new ArrayList<>()).add(tuple);
      }
    }
    return matched;
  }

  /** Its selects for people to read, with a parent or more where it needs those. */
  public List<String> describe(Explanation.Detail detail) {
    Preview preview = new Preview(scan.execution(), detail, items());
    Source.Rows keyed = scan.keyed();
    layout.read(
        keyed == null ? List.of(Key.NONE) : preview.keys(keyed, scan.keyTerms()), planned, preview);
    return preview.shown();
  }

  /** The statements that would make the indexes that it lacks. */
  public List<String> missingIndexes() {
    return MissingIndexes.of(scan, columns, layout.orderIndex());
  }

  private Runner runner(List<Syntax> items) {
    return new SelectingRunner(scan.execution(), items, keyColumns, unreadable);
  }

  private int column(Syntax value) {
    int known = columns.indexOf(value);
    if (known >= 0) {
      return known;
    }
    columns.add(value);
    return columns.size() - 1;
  }

  private List<Syntax> items() {
    List<Syntax> items = columns;
    // Hibernate would hand over a lone array value as if it were the tuple.
    if (needsPadding || columns.isEmpty()) {
      items = new ArrayList<>(columns);
      items.add(Syntax.text("1"));
    }
    return items;
  }
}
