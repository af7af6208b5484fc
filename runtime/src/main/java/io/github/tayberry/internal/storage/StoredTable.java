package io.github.tayberry.internal.storage;

import java.util.List;
import java.util.Map;

/**
 * A table as the database's own catalog describes it.
 *
 * @param rows the database's estimate
 * @param foreignKeys the table that each column refers to, for the constraints on one column
 * @param hidesRows whether it has row-level security
 */
record StoredTable(
    long rows,
    List<Index> indexes,
    Map<String, String> foreignKeys,
    Map<String, Oddity> oddities,
    boolean hidesRows) {}
