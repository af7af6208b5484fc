package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.Translator;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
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

  private final FieldExecution execution;
  private final Translator translator;
  private final Layout layout;
  private final PageBounds planned;
  private final @Nullable KeyList keyList;
  private final int[] keyColumns;
  private final List<Syntax> columns = new ArrayList<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final UnreadableValues unreadable;
  private boolean needsPadding;

  Statement(Scan scan, PageBounds planned, Layout layout) {
    this.execution = scan.execution();
    this.translator = scan.translator();
    this.layout = layout;
    this.unreadable = new UnreadableValues(execution, translator);
    this.planned = planned;
    this.keyList = scan.key().isEmpty() ? null : new KeyList(scan.key());
    this.keyColumns = scan.key().stream().mapToInt(this::column).toArray();
    execution.transaction().planSelect();
  }

  /** A statement over the rows of {@code rows} whose {@code key} is one of the given keys. */
  public static Statement byKey(FieldExecution execution, Source.Rows rows, List<Term> key) {
    return byKey(execution, rows, key, Term.TRUE);
  }

  /** As {@link #byKey(FieldExecution, Source.Rows, List)}, for those that also meet a condition. */
  public static Statement byKey(
      FieldExecution execution, Source.Rows rows, List<Term> key, Term where) {
    Scan scan = Scan.of(execution, null, rows, key, where);
    return new Statement(
        scan, PageBounds.WHOLE, (columns, run) -> scan.select(columns, run.keys()));
  }

  /** The position of a term in each tuple. It is selected once, however often it is asked for. */
  public int column(Term term) {
    return positions.computeIfAbsent(term, asked -> column(translator.translate(asked)));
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

  /** Runs a page's statement for other rows than it was planned for. */
  public Map<Key, List<Object[]>> run(List<Key> keys, PageBounds bounds) {
    Map<Key, List<Object[]>> groups = new HashMap<>();
    int room = execution.budget().objectsLeft();
    if (keyList == null) {
      groups.put(Key.NONE, fetch(new Layout.Run(bounds, true, Syntax.Junction.TRUE), bounds, room));
      return groups;
    }
    boolean oneParent = keys.size() == 1;
    PageBounds left = !oneParent && layout.boundsEachParent() ? PageBounds.WHOLE : bounds;
    for (Syntax chunk : keyList.chunks(keys)) {
      List<Object[]> tuples = fetch(new Layout.Run(bounds, oneParent, chunk), left, room);
      room -= tuples.size();
      for (Object[] tuple : tuples) {
        groups.computeIfAbsent(Key.in(tuple, keyColumns), key -> new ArrayList<>()).add(tuple);
      }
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

  /** Whether some row came back for no key, or for one that is much like an unmatched one. */
  private static boolean mayMatch(List<Key> unmatched, Set<Key> stored, int asked) {
    Set<List<@Nullable Object>> loose =
        stored.stream().map(Key::loosely).collect(Collectors.toSet());
    return stored.size() > asked - unmatched.size()
        || unmatched.stream().map(Key::loosely).anyMatch(loose::contains);
  }

  private Map<Key, List<Object[]>> match(List<Key> keys) {
    KeyList list = requireNonNull(keyList);
    Map<Key, List<Object[]>> matched = new HashMap<>();
    for (int start = 0; start < keys.size(); start += MOST_MATCHED_AT_ONCE) {
      List<Key> some = keys.subList(start, Math.min(keys.size(), start + MOST_MATCHED_AT_ONCE));
      List<Syntax> items = new ArrayList<>(columns);
      items.add(list.indexAmong(some));
      for (Syntax chunk : list.chunks(some)) {
        Query query = layout.query(items, new Layout.Run(planned, false, chunk));
        for (Object[] tuple : execution.selects().run(query, Object[].class, settings -> {})) {
          Key key = some.get(((Number) tuple[columns.size()]).intValue());
          matched.computeIfAbsent(key, first -> new ArrayList<>()).add(tuple);
        }
      }
    }
    return matched;
  }

  /** The HQL, for people to read. */
  public String describe() {
    return Renderer.render(
            layout.query(
                items(),
                new Layout.Run(
                    planned,
                    keyList == null,
                    keyList == null ? Syntax.Junction.TRUE : keyList.anyChunk())))
        .hql();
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

  private List<Object[]> fetch(Layout.Run run, PageBounds bounds, int room) {
    try {
      return fetch(layout.query(items(), run), bounds, room);
    } catch (RuntimeException failure) {
      if (!unreadable.canExplain(failure)) {
        throw failure;
      }
      return unreadable.read(items(), safe -> fetch(layout.query(safe, run), bounds, room));
    }
  }

  /** Runs a tree within the bounds that it does not apply itself. */
  private List<Object[]> fetch(Query query, PageBounds bounds, int room) {
    boolean whole = bounds.limit() == WHOLE;
    int limit = whole ? justAbove(room) : bounds.limit();
    // PostgreSQL plans a statement whose limit is a parameter again on every run, or else settles
    // on a plan for a tenth of the rows.
    boolean limited = limit != Integer.MAX_VALUE;
    boolean inText = limited && !query.orderBy().isEmpty() && bounds.offset() == 0;
    List<Object[]> tuples =
        execution
            .selects()
            .run(
                inText ? query.limitedTo(limit) : query,
                Object[].class,
                settings -> {
                  if (bounds.offset() > 0) {
                    settings.setFirstResult(bounds.offset());
                  }
                  if (limited && !inText) {
                    settings.setMaxResults(limit);
                  }
                });
    if (whole && tuples.size() > room) {
      throw execution.budget().tooLarge();
    }
    return tuples;
  }

  /**
   * A limit above the room that is left, to detect an overflow. It is rounded, so that cached plans
   * are reused.
   */
  private int justAbove(int room) {
    long most = execution.services().limits().responseObjects() + 1L;
    return (int)
        Math.min(Integer.MAX_VALUE, Math.min(most, Math.max(1, 2L * Integer.highestOneBit(room))));
  }
}
