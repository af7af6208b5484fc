package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Restricts a statement to some keys, in chunks. Each key is its own parameter and chunks are
 * padded to a few lengths, so that Hibernate and the driver see the same text again.
 */
public record KeyList(List<Syntax> columns) {
  // SQL Server takes the fewest parameters, 2,100. Hibernate splits lists for Oracle.
  private static final int MOST_PARAMETERS = 2_000;

  // Longer lists go as one parameter, or each would weigh heavily in Hibernate's query cache.
  private static final int MOST_SPELLED_OUT = 128;

  // Parsers recurse along a chain of "or", so longer ones are split into groups.
  private static final int LONGEST_CHAIN = 50;

  /** One condition for each statement that it takes to cover the keys. */
  public List<Syntax> chunks(List<Key> keys) {
    List<Syntax> chunks = new ArrayList<>();
    for (int start = 0; start < keys.size(); start += most()) {
      chunks.add(restriction(keys.subList(start, Math.min(keys.size(), start + most()))));
    }
    return chunks;
  }

  /** The most keys in one chunk. */
  int most() {
    return MOST_PARAMETERS / columns.size();
  }

  /** The condition for one chunk. */
  Syntax restriction(List<Key> keys) {
    if (keys.get(0).equals(Key.ANY)) {
      Syntax tuple = Syntax.joined(", ", columns);
      return (columns.size() == 1 ? tuple : tuple.parenthesized()).then(" in (:keys)");
    }
    List<Key> chunk = new ArrayList<>(keys);
    int padded = Math.min(most(), paddedLength(chunk.size()));
    chunk.addAll(Collections.nCopies(padded - chunk.size(), chunk.get(0)));
    return oneOf(chunk);
  }

  /** The index of the first of the keys that a row has. */
  Syntax indexAmong(List<Key> keys) {
    List<Syntax> cases = new ArrayList<>();
    for (int index = 0; index < keys.size(); index++) {
      cases.add(Syntax.between(" when ", anyOf(keys.subList(index, index + 1)), " then " + index));
    }
    return Syntax.between("case", new Syntax.Phrase(cases), " end");
  }

  /**
   * Rounds up to a power of two as far as 32, and then in quarters (40, 48, 56, 64, 80), because
   * each padded key costs time.
   */
  private static int paddedLength(int keys) {
    int below = Math.max(1, Integer.highestOneBit(keys - 1));
    int step = below < 32 ? below : below / 4;
    return (keys + step - 1) / step * step;
  }

  private Syntax oneOf(List<Key> keys) {
    // Hibernate would take "in (?1)" for a list parameter, and translate it again for each run.
    if (columns.size() > 1 || keys.size() == 1) {
      return anyOf(keys);
    }
    List<Object> values = keys.stream().map(key -> key.part(0)).toList();
    Syntax list =
        values.size() > MOST_SPELLED_OUT
            ? new Syntax.Parameter(values)
            : Syntax.joined(", ", values.stream().map(Syntax.Parameter::new).toList())
                .parenthesized();
    return Syntax.infix(columns.get(0), " in ", list);
  }

  /** Not "(a, b) in (...)": in a row value Hibernate binds without the attribute's mapping. */
  private Syntax anyOf(List<Key> keys) {
    List<Syntax> alternatives = new ArrayList<>();
    if (keys.size() > LONGEST_CHAIN) {
      for (int start = 0; start < keys.size(); start += LONGEST_CHAIN) {
        alternatives.add(anyOf(keys.subList(start, Math.min(keys.size(), start + LONGEST_CHAIN))));
      }
    } else {
      keys.forEach(key -> alternatives.add(equalTo(key)));
    }
    return new Syntax.Junction(false, alternatives);
  }

  private Syntax equalTo(Key key) {
    List<Syntax> parts = new ArrayList<>();
    for (int part = 0; part < columns.size(); part++) {
      parts.add(Syntax.infix(columns.get(part), " = ", new Syntax.Parameter(key.part(part))));
    }
    return new Syntax.Junction(true, parts);
  }
}
