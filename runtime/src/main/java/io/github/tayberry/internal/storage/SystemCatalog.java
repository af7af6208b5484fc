package io.github.tayberry.internal.storage;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.internal.hibernate.Dialects;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables of one schema from the database's catalog. JDBC's metadata would take several
 * statements for each table, and does not say where an index keeps its nulls.
 */
enum SystemCatalog {
  POSTGRESQL(
      // A table that was never analyzed has only a live count, and a partitioned one has neither.
      """
      select c.relname, c.relrowsecurity,
        (select sum(greatest(p.reltuples::bigint, pg_stat_get_live_tuples(p.oid))) from pg_class p
         where p.relkind <> 'p'
           and p.oid = any(c.oid || array(select inhrelid from pg_inherits where inhparent = c.oid)))
      from pg_class c where c.relkind in ('r', 'p', 'm') and %s
      """,
      """
      select c.relname, i.indexrelid::text,
        case when o.opcdefault and i.indcollation[n] = a.attcollation then a.attname end,
        i.indoption[n] & 1 = 1, i.indoption[n] & 2 = 2
      from pg_class c join pg_index i on i.indrelid = c.oid
        cross join generate_series(0, i.indnkeyatts - 1) n
        join pg_opclass o on o.oid = i.indclass[n]
        join pg_am m on m.oid = o.opcmethod and m.amname = 'btree'
        left join pg_attribute a on a.attrelid = c.oid and a.attnum = i.indkey[n]
      where i.indisvalid and i.indpred is null and %s order by i.indexrelid, n
      """,
      """
      select c.relname, a.attname, t.relname
      from pg_class c join pg_constraint k on k.conrelid = c.oid
        join pg_class t on t.oid = k.confrelid and not t.relispartition
        join pg_attribute a on a.attrelid = c.oid and a.attnum = k.conkey[1]
        join pg_attribute b on b.attrelid = t.oid and b.attnum = k.confkey[1]
      where k.contype = 'f' and k.convalidated and cardinality(k.conkey) = 1 and %s
        and a.attcollation = b.attcollation
        and ((a.atttypid, a.atttypmod) = (b.atttypid, b.atttypmod)
          or array[a.atttypid, b.atttypid]::regtype[] <@ '{int2, int4, int8}'
          or array[a.atttypid, b.atttypid]::regtype[] <@ '{text, varchar}')
      """,
      """
      select c.relname, a.attname, false from pg_class c join pg_attribute a on a.attrelid = c.oid
      where a.atttypid = any('{json, xml, point, polygon}'::regtype[]) and %s
      """,
      "c.relnamespace in (select oid from pg_namespace where lower(nspname) = lower(?))",
      """
      c.relnamespace in (select oid from pg_namespace where nspname = any(current_schemas(false)))
        and pg_table_is_visible(c.oid)
      """),
  MARIADB(
      """
      select table_name, false, table_rows from information_schema.tables
      where table_type <> 'VIEW' and %s
      """,
      """
      select table_name, index_name, case when sub_part is null then column_name end,
        collation = 'D', collation <> 'D'
      from information_schema.statistics
      where index_type = 'BTREE' and %s order by table_name, index_name, seq_in_index
      """,
      """
      select table_name, min(column_name), min(referenced_table_name)
      from information_schema.key_column_usage where referenced_table_name is not null and %s
      group by table_name, constraint_name having count(*) = 1
      """,
      """
      select table_name, column_name, data_type in ('enum', 'set') from information_schema.columns
      where (data_type in ('enum', 'set') or character_octet_length > 3000) and %s
      """,
      "table_schema = ?",
      "table_schema = database()"),
  H2(
      """
      select table_name, false, row_count_estimate from information_schema.tables k
      where table_type = 'BASE TABLE' and %s
      """,
      """
      select table_name, index_name, column_name,
        ordering_specification = 'DESC', null_ordering = 'FIRST'
      from information_schema.index_columns k
      where %s order by table_name, index_name, ordinal_position
      """,
      """
      select k.table_name, min(k.column_name), min(t.table_name)
      from information_schema.key_column_usage k
        join information_schema.referential_constraints r
          on r.constraint_schema = k.constraint_schema and r.constraint_name = k.constraint_name
        join information_schema.table_constraints t
          on t.constraint_schema = r.unique_constraint_schema
          and t.constraint_name = r.unique_constraint_name
      where %s group by k.table_name, k.constraint_name having count(*) = 1
      """,
      """
      select table_name, column_name, false from information_schema.columns k
      where data_type like '%%LARGE OBJECT' and %s
      """,
      "lower(k.table_schema) = lower(?)",
      "k.table_schema = current_schema");

  private final String tables;
  private final String indexes;

  /** Those whose column compares and sorts as the key that it refers to. */
  private final String foreignKeys;

  /** The columns that no index takes, and with true those that sort by position. */
  private final String oddColumns;

  private final String inNamedSchema;
  private final String inDefaultSchema;

  SystemCatalog(
      String tables,
      String indexes,
      String foreignKeys,
      String oddColumns,
      String inNamedSchema,
      String inDefaultSchema) {
    this.tables = tables;
    this.indexes = indexes;
    this.foreignKeys = foreignKeys;
    this.oddColumns = oddColumns;
    this.inNamedSchema = inNamedSchema;
    this.inDefaultSchema = inDefaultSchema;
  }

  /** The catalog of the database behind an entity manager, if it is one that is known here. */
  static @Nullable SystemCatalog behind(EntityManager entityManager) {
    if (Dialects.isH2(entityManager)) {
      return H2;
    }
    if (Dialects.isMariaDb(entityManager)) {
      return MARIADB;
    }
    return Dialects.isPostgreSql(entityManager) ? POSTGRESQL : null;
  }

  /** The tables by their plain names. An empty schema stands for the connection's own. */
  Map<String, StoredTable> read(Connection connection, String schema, int seconds)
      throws SQLException {
    Map<String, Map<String, List<Index.Part>>> parts = new HashMap<>();
    Map<String, Map<String, String>> targets = new HashMap<>();
    Map<String, StoredTable> found = new HashMap<>();
    Selects selects = (sql, each) -> select(connection, sql, schema, seconds, each);
    selects.run(
        indexes,
        row ->
            parts
                .computeIfAbsent(name(row, 1), table -> new LinkedHashMap<>())
                .computeIfAbsent(name(row, 2), index -> new ArrayList<>())
                .add(new Index.Part(name(row, 3), row.getBoolean(4), row.getBoolean(5))));
    selects.run(
        foreignKeys,
        row ->
            targets
                .computeIfAbsent(name(row, 1), table -> new HashMap<>())
                .put(name(row, 2), name(row, 3)));
    Map<String, Map<String, Oddity>> oddities = new HashMap<>();
    selects.run(
        oddColumns,
        row ->
            oddities
                .computeIfAbsent(name(row, 1), table -> new HashMap<>())
                .put(
                    name(row, 2),
                    row.getBoolean(3) ? Oddity.SORTS_BY_POSITION : Oddity.TAKES_NO_INDEX));
    selects.run(
        tables,
        row ->
            found.put(
                name(row, 1),
                new StoredTable(
                    row.getLong(3),
                    indexesOf(parts.getOrDefault(name(row, 1), Map.of())),
                    targets.getOrDefault(name(row, 1), Map.of()),
                    oddities.getOrDefault(name(row, 1), Map.of()),
                    row.getBoolean(2))));
    return found;
  }

  private List<Index> indexesOf(Map<String, List<Index.Part>> byName) {
    // InnoDB ends every index with the primary key.
    List<Index.Part> ending =
        this == MARIADB ? byName.getOrDefault("primary", List.of()) : List.of();
    return byName.values().stream()
        .map(parts -> new Index(Stream.concat(parts.stream(), ending.stream()).distinct().toList()))
        .toList();
  }

  private void select(Connection connection, String sql, String schema, int seconds, EachRow each)
      throws SQLException {
    try (PreparedStatement statement =
        connection.prepareStatement(
            sql.formatted(schema.isEmpty() ? inDefaultSchema : inNamedSchema))) {
      statement.setQueryTimeout(seconds);
      if (!schema.isEmpty()) {
        statement.setString(1, schema);
      }
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          each.accept(rows);
        }
      } finally {
        // H2 keeps a timeout on the connection.
        statement.setQueryTimeout(0);
      }
    }
  }

  /** A part of an index that is no plain column has no name, and so matches nothing. */
  private static String name(ResultSet row, int column) throws SQLException {
    return requireNonNullElse(row.getString(column), "").toLowerCase(Locale.ROOT);
  }

  @FunctionalInterface
  private interface Selects {
    void run(String sql, EachRow each) throws SQLException;
  }

  @FunctionalInterface
  private interface EachRow {
    void accept(ResultSet row) throws SQLException;
  }
}
