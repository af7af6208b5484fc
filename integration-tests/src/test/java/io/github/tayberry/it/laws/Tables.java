package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** The whole database, read and written with plain JDBC. A row has no entry for a null. */
final class Tables {
  private final Map<String, List<Map<String, Object>>> byName = new LinkedHashMap<>();

  Tables() {
    Stream.concat(Layout.ENTITIES.stream(), Layout.LINK_TABLES.stream())
        .forEach(name -> byName.put(name, new ArrayList<>()));
  }

  static Tables read(DataSource source) {
    Tables tables = new Tables();
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      for (String name : tables.byName.keySet()) {
        for (String table : Layout.tablesOf(name)) {
          try (ResultSet rows = statement.executeQuery("select * from " + table)) {
            while (rows.next()) {
              tables.merge(name, rows);
            }
          }
        }
      }
    } catch (SQLException failure) {
      throw new AssertionError(failure);
    }
    return tables;
  }

  /** Replaces all that the database has. */
  void write(DataSource source) {
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("update Owner set parent_id = null");
      List<String> all =
          new ArrayList<>(
              byName.keySet().stream().flatMap(name -> Layout.tablesOf(name).stream()).toList());
      Collections.reverse(all);
      for (String table : all) {
        statement.execute("delete from " + table);
      }
      for (String name : byName.keySet()) {
        for (String table : Layout.tablesOf(name)) {
          insert(statement, table, rows(name));
        }
      }
      connection.commit();
    } catch (SQLException failure) {
      throw new AssertionError(failure);
    }
  }

  Tables copy() {
    Tables copy = new Tables();
    byName.forEach((name, rows) -> rows.forEach(row -> copy.add(name, row)));
    return copy;
  }

  List<Map<String, Object>> rows(String name) {
    return byName.get(name);
  }

  Map<String, Object> add(String name, Map<String, ?> values) {
    Map<String, Object> row = new TreeMap<>(values);
    rows(name).add(row);
    return row;
  }

  /** An entity's row, or null. */
  Map<String, Object> row(String entity, int id) {
    return rows(entity).stream().filter(row -> row.get("id").equals(id)).findFirst().orElse(null);
  }

  List<Integer> ids(String entity) {
    return rows(entity).stream().map(row -> (Integer) row.get("id")).sorted().toList();
  }

  boolean isVisible(String entity, int id) {
    Map<String, Object> row = row(entity, id);
    return row != null
        && (Layout.hiddenBy(entity) == null || !(Boolean) row.get(Layout.hiddenBy(entity)));
  }

  /** The rows that hold an entity's links, hidden and dangling ones too, in their order. */
  List<Map<String, Object>> links(Relation relation, int id) {
    return rows(relation.table()).stream()
        .filter(
            row ->
                Objects.equals(row.get(relation.ownColumn()), id)
                    && row.containsKey(relation.targetColumn()))
        .sorted(
            Comparator.comparing(
                row ->
                    (Integer)
                        row.getOrDefault(
                            relation.is(Trait.ORDERED) ? "place" : relation.targetColumn(),
                            Integer.MAX_VALUE)))
        .toList();
  }

  List<Integer> targets(Relation relation, int id) {
    return links(relation, id).stream()
        .map(row -> relation.keyOf((Integer) row.get(relation.targetColumn())))
        .toList();
  }

  /** Every row as a line of text, for comparing. */
  List<String> lines(boolean withVersions) {
    List<String> lines = new ArrayList<>();
    byName.forEach(
        (name, rows) ->
            rows.forEach(
                row -> {
                  Map<String, Object> shown = new TreeMap<>(row);
                  if (!withVersions) {
                    shown.remove("version");
                  }
                  lines.add(name + shown);
                }));
    Collections.sort(lines);
    return lines;
  }

  /** The rows that only this has, marked +, and those that only the other has, marked -. */
  List<String> differenceFrom(Tables other, boolean withVersions) {
    List<String> missing = other.lines(withVersions);
    List<String> difference = new ArrayList<>();
    for (String line : lines(withVersions)) {
      if (!missing.remove(line)) {
        difference.add("+ " + line);
      }
    }
    missing.forEach(line -> difference.add("- " + line));
    return difference;
  }

  private void merge(String name, ResultSet rows) throws SQLException {
    Map<String, Object> values = new TreeMap<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      Object value = rows.getObject(column);
      if (value != null) {
        values.put(columnName(rows, column), value);
      }
    }
    // Hibernate leaves the order column of a row that has left an inverse list.
    if (name.equals("Step") && !values.containsKey("owner_id")) {
      values.remove("place");
    }
    Map<String, Object> begun = values.get("id") instanceof Integer id ? row(name, id) : null;
    (begun == null ? add(name, values) : begun).putAll(values);
  }

  private static void insert(Statement statement, String table, List<Map<String, Object>> rows)
      throws SQLException {
    List<String> columns = new ArrayList<>();
    try (ResultSet shape = statement.executeQuery("select * from " + table)) {
      for (int column = 1; column <= shape.getMetaData().getColumnCount(); column++) {
        columns.add(columnName(shape, column));
      }
    }
    String values =
        rows.stream()
            .filter(row -> columns.stream().filter(row::containsKey).count() > 1)
            .map(
                row ->
                    columns.stream()
                        .map(row::get)
                        .map(
                            value ->
                                value instanceof String ? "'" + value + "'" : String.valueOf(value))
                        .collect(Collectors.joining(", ", "(", ")")))
            .collect(Collectors.joining(", "));
    if (!values.isEmpty()) {
      statement.execute(
          "insert into %s (%s) values %s".formatted(table, String.join(", ", columns), values));
    }
  }

  private static String columnName(ResultSet rows, int column) throws SQLException {
    return rows.getMetaData().getColumnLabel(column).toLowerCase(Locale.ROOT);
  }
}
