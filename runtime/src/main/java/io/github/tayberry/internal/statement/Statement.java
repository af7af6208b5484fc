package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hql.From;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.FieldExecution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A select that gathers columns while its fields are planned, and then runs for given keys. */
public final class Statement {
  /** A limit that stands for every row that the response has room for. */
  public static final int WHOLE = -1;

  private final FieldExecution execution;
  private final Renderer renderer;
  private final List<String> columns = new ArrayList<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final Blanks blanks = new Blanks();
  private @Nullable From from;
  private @Nullable KeyList keyList;
  private int[] keyColumns = {};
  private String ending = "";
  private boolean ordered;
  private boolean needsPadding;
  private boolean paged;
  private PageBounds planned = PageBounds.of(0, WHOLE);

  Statement(FieldExecution execution) {
    this.execution = execution;
    this.renderer = new Renderer(execution);
    execution.needDatabase();
  }

  /** A statement over the rows of {@code rows} whose {@code key} is one of the given keys. */
  public static Statement byKey(FieldExecution execution, Source.Rows rows, List<Term> key) {
    return byKey(execution, rows, key, Term.TRUE);
  }

  /** As {@link #byKey(Session, Source.Rows, List)}, for those that also meet a condition. */
  public static Statement byKey(
      FieldExecution execution, Source.Rows rows, List<Term> key, Term where) {
    Statement statement = new Statement(execution);
    From from = statement.renderer.fromClauses().open(rows);
    statement.from(from);
    statement.groupedBy(statement.restrictToKeys(from, key));
    statement.renderer.restrict(from, where);
    return statement;
  }

  /** The position of a term in each tuple. It is selected once, however often it is asked for. */
  public int column(Term term) {
    Integer known = positions.get(term);
    if (known != null) {
      return known;
    }
    int position = column(renderer.render(term));
    positions.put(term, position);
    return position;
  }

  public int[] columns(List<Term> terms) {
    int[] found = new int[terms.size()];
    for (int index = 0; index < found.length; index++) {
      found[index] = column(terms.get(index));
    }
    return found;
  }

  /** Runs the statement, and groups the tuples by the key that they belong to. */
  public Map<Key, List<Object[]>> run(List<Key> keys) {
    return run(keys, planned);
  }

  /** Runs a page's statement for other rows than it was planned for. */
  public Map<Key, List<Object[]>> run(List<Key> keys, PageBounds bounds) {
    Map<Key, List<Object[]>> groups = new HashMap<>();
    boolean oneParent = keyList == null || keys.size() == 1;
    // The pages of several parents are cut in the text.
    PageBounds window = oneParent || !paged ? bounds : PageBounds.of(0, WHOLE);
    int[] room = {execution.budget().objectsLeft()};
    BiConsumer<String, List<Object>> runChunk =
        (text, parameters) -> {
          List<Object[]> tuples = fetch(text, parameters, window, room[0]);
          room[0] -= tuples.size();
          if (keyList == null) {
            groups.put(Key.NONE, tuples);
            return;
          }
          for (Object[] tuple : tuples) {
            groups.computeIfAbsent(Key.in(tuple, keyColumns), key -> new ArrayList<>()).add(tuple);
          }
        };
    Written written = write(bounds, oneParent);
    if (keyList == null) {
      runChunk.accept(written.text(), written.parameters());
    } else {
      keyList.forEachChunk(written.text(), written.parameters(), keys, runChunk);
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
    // A row tells only the first key that it matches, so each further spelling takes a pass.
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
    Map<Key, List<Object[]>> matched = new HashMap<>();
    columns.add(KeyList.NUMBER);
    Written written = write(planned, false);
    int number = columns.size() - 1;
    columns.remove(number);
    requireNonNull(keyList)
        .forEachNumberedChunk(
            written.text(),
            written.parameters(),
            keys,
            (text, parameters) -> {
              for (Object[] tuple :
                  execution.select(text, Object[].class, parameters, query -> {})) {
                Key key = keys.get(((Number) tuple[number]).intValue());
                matched.computeIfAbsent(key, first -> new ArrayList<>()).add(tuple);
              }
            });
    return matched;
  }

  /** The HQL, for people to read. */
  public String describe() {
    String text = write(planned, keyList == null).text();
    return keyList == null ? text : keyList.describe(text);
  }

  Renderer renderer() {
    return renderer;
  }

  void from(From clause) {
    from = clause;
  }

  int column(String rendered) {
    int known = columns.indexOf(rendered);
    if (known >= 0) {
      return known;
    }
    columns.add(rendered);
    return columns.size() - 1;
  }

  /** Restricts a from clause, which may be a subquery's, and gives the key's rendered columns. */
  List<String> restrictToKeys(From clause, List<Term> key) {
    List<String> rendered = key.stream().map(renderer::render).toList();
    keyList = new KeyList(rendered);
    clause.restrict(KeyList.MARK);
    return rendered;
  }

  void groupedBy(List<String> key) {
    keyColumns = key.stream().mapToInt(this::column).toArray();
  }

  void endWithOrder(String clause) {
    ending = clause;
    ordered = true;
  }

  void endWith(String clauses) {
    ending = clauses;
  }

  /** Has the JPA provider apply a cut's offset and limit. */
  void window(PageBounds bounds) {
    planned = bounds;
  }

  /** As {@link #window} for one parent. For several, the statement's blanks apply the cut. */
  void windowForEachParent(PageBounds bounds) {
    planned = bounds;
    paged = true;
  }

  String blank(Blanks.Filler filler) {
    return blanks.add(filler);
  }

  private Written write(PageBounds bounds, boolean oneParent) {
    int shared = renderer.parameterCount();
    Written written =
        new Written(blanks.fill(text(), bounds, oneParent), List.copyOf(renderer.parameters()));
    renderer.dropParametersFrom(shared);
    return written;
  }

  private String text() {
    // Hibernate would hand over a lone array value as if it were the tuple.
    String padding = columns.isEmpty() ? "1" : needsPadding ? ", 1" : "";
    return "select " + String.join(", ", columns) + padding + requireNonNull(from).text() + ending;
  }

  /** Says that a selected value is an array. */
  public void holdsArray() {
    needsPadding = true;
  }

  private List<Object[]> fetch(String text, List<Object> parameters, PageBounds bounds, int room) {
    boolean whole = bounds.limit() == WHOLE;
    int limit = whole ? justAbove(room) : bounds.limit();
    // PostgreSQL plans a statement whose limit is a parameter again on every run, or else settles
    // on a plan for a tenth of the rows. HQL allows a limit only after an order.
    boolean limited = limit != Integer.MAX_VALUE;
    boolean inText = limited && ordered && bounds.offset() == 0;
    List<Object[]> tuples =
        execution.select(
            inText ? text + " limit " + limit : text,
            Object[].class,
            parameters,
            query -> {
              if (bounds.offset() > 0) {
                query.setFirstResult(bounds.offset());
              }
              if (limited && !inText) {
                query.setMaxResults(limit);
              }
            });
    if (whole && tuples.size() > room) {
      throw execution.budget().tooLarge();
    }
    return tuples;
  }

  /**
   * A limit that shows whether rows overflow their room. It has few values, so that texts repeat.
   */
  private int justAbove(int room) {
    long most = execution.services().limits().responseObjects() + 1L;
    return (int)
        Math.min(Integer.MAX_VALUE, Math.min(most, Math.max(1, 2L * Integer.highestOneBit(room))));
  }

  private record Written(String text, List<Object> parameters) {}
}
