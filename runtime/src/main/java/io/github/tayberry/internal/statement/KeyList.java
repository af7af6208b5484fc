package io.github.tayberry.internal.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The keys that a statement is restricted to, sent in chunks. Each key is its own parameter and
 * chunks are padded to a few lengths, so that Hibernate and the driver see the same text again.
 */
final class KeyList {
  /** Stands in a statement's text where the restriction goes. */
  static final String MARK = "\0";

  // SQL Server takes 2,100 parameters, the fewest of any database. Hibernate splits lists for
  // Oracle.
  private static final int MOST_PARAMETERS = 2_000;

  private final List<String> columns;

  KeyList(List<String> columns) {
    this.columns = columns;
  }

  /** The text for people to read. */
  String describe(String text) {
    return text.replace(MARK, tuple(columns) + " in (:keys)");
  }

  void forEachChunk(
      String text, List<Object> parameters, List<Key> keys, BiConsumer<String, List<Object>> run) {
    int most = MOST_PARAMETERS / columns.size();
    for (int start = 0; start < keys.size(); start += most) {
      List<Key> chunk = keys.subList(start, Math.min(keys.size(), start + most));
      int padded =
          chunk.size() == 1 ? 1 : Math.min(most, Integer.highestOneBit(chunk.size() - 1) * 2);
      List<Object> all = new ArrayList<>(parameters);
      StringBuilder list = new StringBuilder(tuple(columns)).append(" in (");
      for (int index = 0; index < padded; index++) {
        list.append(index == 0 ? "" : ", ").append(columns.size() > 1 ? "(" : "");
        for (int part = 0; part < columns.size(); part++) {
          all.add(chunk.get(Math.min(index, chunk.size() - 1)).part(part));
          list.append(part == 0 ? "?" : ", ?").append(all.size());
        }
        list.append(columns.size() > 1 ? ")" : "");
      }
      run.accept(text.replace(MARK, list.append(')')), all);
    }
  }

  private static String tuple(List<String> items) {
    return items.size() == 1 ? items.get(0) : "(" + String.join(", ", items) + ")";
  }
}
