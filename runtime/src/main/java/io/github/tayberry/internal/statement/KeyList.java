package io.github.tayberry.internal.statement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/**
 * The keys that a statement is restricted to, sent in chunks. Each key is its own parameter and
 * chunks are padded to a few lengths, so that Hibernate and the driver see the same text again.
 */
public final class KeyList {
  /** Stands in a statement's text where the restriction goes. */
  public static final String MARK = "\0";

  /** Stands where {@link #forEachNumberedChunk} selects which of the keys a row matches. */
  static final String NUMBER = "\2";

  private static final int MOST_NUMBERED = 128;

  // SQL Server takes the fewest parameters, 2,100. Hibernate splits lists for Oracle.
  private static final int MOST_PARAMETERS = 2_000;

  // Longer lists go as one parameter, or each would weigh heavily in Hibernate's query cache.
  private static final int MOST_SPELLED_OUT = 128;

  // Parsers recurse along a chain of "or", so longer ones are split into groups.
  private static final int LONGEST_CHAIN = 50;

  private final List<String> columns;

  public KeyList(List<String> columns) {
    this.columns = columns;
  }

  /** The text for people to read. */
  String describe(String text) {
    return text.replace(MARK, tuple(columns) + " in (:keys)");
  }

  public void forEachChunk(
      String text, List<Object> parameters, List<Key> keys, BiConsumer<String, List<Object>> run) {
    int most = MOST_PARAMETERS / columns.size();
    for (int start = 0; start < keys.size(); start += most) {
      List<Key> chunk = keys.subList(start, Math.min(keys.size(), start + most));
      int padded = Math.min(most, paddedLength(chunk.size()));
      List<Key> keyed = new ArrayList<>(chunk);
      keyed.addAll(Collections.nCopies(padded - chunk.size(), chunk.get(0)));
      List<Object> all = new ArrayList<>(parameters);
      run.accept(text.replace(MARK, restriction(keyed, all)), all);
    }
  }

  /**
   * As {@link #forEachChunk}, with {@link #NUMBER} as the index of the first key that a row has.
   */
  void forEachNumberedChunk(
      String text, List<Object> parameters, List<Key> keys, BiConsumer<String, List<Object>> run) {
    for (int start = 0; start < keys.size(); start += MOST_NUMBERED) {
      List<Key> chunk = keys.subList(start, Math.min(keys.size(), start + MOST_NUMBERED));
      List<Object> all = new ArrayList<>(parameters);
      StringBuilder number = new StringBuilder("case");
      for (int index = 0; index < chunk.size(); index++) {
        number.append(" when ").append(anyOf(chunk.subList(index, index + 1), all));
        number.append(" then ").append(start + index);
      }
      forEachChunk(text.replace(NUMBER, number + " end"), all, chunk, run);
    }
  }

  /** The next power of two, or from 32 on the next of four steps to it, as each key costs time. */
  private static int paddedLength(int keys) {
    int below = Math.max(1, Integer.highestOneBit(keys - 1));
    int step = below < 32 ? below : below / 4;
    return (keys + step - 1) / step * step;
  }

  private String restriction(List<Key> keys, List<Object> parameters) {
    // Hibernate would take "in (?1)" for a list parameter, and translate it again for each run.
    if (columns.size() > 1 || keys.size() == 1) {
      return anyOf(keys, parameters);
    }
    if (keys.size() > MOST_SPELLED_OUT) {
      parameters.add(keys.stream().map(key -> key.part(0)).toList());
      return columns.get(0) + " in ?" + parameters.size();
    }
    StringJoiner list = new StringJoiner(", ", columns.get(0) + " in (", ")");
    for (Key key : keys) {
      parameters.add(key.part(0));
      list.add("?" + parameters.size());
    }
    return list.toString();
  }

  /** Not "(a, b) in (...)": in a row value Hibernate binds without the attribute's mapping. */
  private String anyOf(List<Key> keys, List<Object> parameters) {
    StringJoiner alternatives = new StringJoiner(" or ", "(", ")");
    if (keys.size() > LONGEST_CHAIN) {
      for (int start = 0; start < keys.size(); start += LONGEST_CHAIN) {
        int end = Math.min(keys.size(), start + LONGEST_CHAIN);
        alternatives.add(anyOf(keys.subList(start, end), parameters));
      }
      return alternatives.toString();
    }
    for (Key key : keys) {
      StringJoiner parts = new StringJoiner(" and ");
      for (int part = 0; part < columns.size(); part++) {
        parameters.add(key.part(part));
        parts.add(columns.get(part) + " = ?" + parameters.size());
      }
      alternatives.add(parts.toString());
    }
    return alternatives.toString();
  }

  private static String tuple(List<String> items) {
    return items.size() == 1 ? items.get(0) : "(" + String.join(", ", items) + ")";
  }
}
