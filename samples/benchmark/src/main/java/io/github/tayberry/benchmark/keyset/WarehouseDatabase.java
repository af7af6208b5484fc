package io.github.tayberry.benchmark.keyset;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.cfg.Configuration;

/** A PostgreSQL database that is made and filled for one run, and dropped after it. */
final class WarehouseDatabase implements AutoCloseable {
  static final int ROWS = 1_000_000;

  private static final String NAME = "tayberry_keyset_benchmark";
  private static final List<String> INDEXES =
      List.of(
          "score, id",
          "score desc, id",
          "due, id",
          "due desc, id",
          "status, id",
          "status desc, id",
          "status, score desc, id",
          "bin_id, status desc, id",
          "bin_id, id",
          "bin_id, score, id");

  private final String server;
  private final String user;
  private final HikariDataSource pool = new HikariDataSource();
  private final EntityManagerFactory factory;

  WarehouseDatabase(String hostAndPort, String user) throws SQLException {
    this.server = "jdbc:postgresql://" + hostAndPort + "/";
    this.user = user;
    execute("postgres", "drop database if exists " + NAME);
    execute("postgres", "create database " + NAME);
    pool.setJdbcUrl(server + NAME);
    pool.setUsername(user);
    pool.setMaximumPoolSize(1);
    Configuration configuration =
        new Configuration()
            .addAnnotatedClass(Warehouse.Item.class)
            .addAnnotatedClass(Warehouse.Bin.class)
            .setProperty("hibernate.hbm2ddl.auto", "create-only");
    configuration.getProperties().put("jakarta.persistence.nonJtaDataSource", pool);
    this.factory = configuration.buildSessionFactory();
  }

  void fill() throws SQLException {
    execute(NAME, "insert into bin (id) values (1)");
    // Hashes, so that no order but the key's follows the rows' places on disk. Triggers only check
    // the bin.
    execute(
        NAME,
        """
        set session_replication_role = replica;
        insert into item (id, name, score, status, due, bin_id)
        select n, 'Item ' || n, abs(hashint4(n) %% 10000), abs(hashint4(-n) %% 10),
          case when n %% 10 > 0 then abs(hashint4(n + %1$d) %% 9000) end, 1
        from generate_series(1, %1$d) n"""
            .formatted(ROWS));
    for (String columns : INDEXES) {
      execute(NAME, "create index on item (" + columns + ")");
    }
    execute(NAME, "vacuum analyze");
  }

  EntityManagerFactory factory() {
    return factory;
  }

  /** The ids from a position on, by plain SQL, to check the API's pages against. */
  List<String> ids(String orderBy, int offset, int limit) throws SQLException {
    List<String> ids = new ArrayList<>();
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "select id from item order by "
                    + orderBy
                    + " limit "
                    + limit
                    + " offset "
                    + offset)) {
      while (rows.next()) {
        ids.add(rows.getString(1));
      }
    }
    return ids;
  }

  @Override
  public void close() throws SQLException {
    factory.close();
    pool.close();
    execute("postgres", "drop database " + NAME + " with (force)");
  }

  private void execute(String database, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(server + database + "?user=" + user);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
