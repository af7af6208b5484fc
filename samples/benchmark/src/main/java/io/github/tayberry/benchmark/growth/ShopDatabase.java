package io.github.tayberry.benchmark.growth;

import com.zaxxer.hikari.HikariDataSource;
import io.github.tayberry.Api;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.cfg.Configuration;

/** A database that is made and filled for one run, and dropped after it. */
final class ShopDatabase implements AutoCloseable {
  private static final List<String> INDEXES =
      List.of(
          "Product (department_id, id)",
          "Product (department_id, price, id)",
          "Product (maker_id, id)",
          "Product (name, id)",
          "Product (added, id)",
          "Maker (name)",
          "Basket_Product (products_id)");

  private final String url;
  private final Server server;
  private final String name;
  private final int products;
  private final HikariDataSource pool = new HikariDataSource();
  private final EntityManagerFactory factory;

  ShopDatabase(String url, int products) throws SQLException {
    this.url = url;
    this.server = Server.of(url);
    this.name = "tayberry_growth_" + products;
    this.products = products;
    execute(server.home, List.of("drop database if exists " + name, "create database " + name));
    pool.setJdbcUrl(urlOf(name));
    pool.setMaximumPoolSize(1);
    Configuration configuration =
        new Configuration().setProperty("hibernate.hbm2ddl.auto", "create-only");
    Stream.of(Shop.Department.class, Shop.Maker.class, Shop.Basket.class, Shop.Product.class)
        .forEach(configuration::addAnnotatedClass);
    configuration.getProperties().put("jakarta.persistence.nonJtaDataSource", pool);
    this.factory = configuration.buildSessionFactory();
  }

  /**
   * A larger database starts with the rows of a smaller one, so both answer with as many objects.
   */
  Api fill() throws SQLException {
    List<String> statements =
        new ArrayList<>(
            List.of(
                server.skipChecks,
                "insert into Department (id) select n from " + numbers(20),
                "insert into Basket (id) select n from " + numbers(20),
                "insert into Maker (id, name) select n, concat('maker ', n) from "
                    + numbers(products / 10),
                """
                insert into Product (id, name, price, added, department_id, maker_id)
                select n, md5(concat(n)), mod(mod(n, 50021) * 7919, 50021), %s, 1 + mod(n, 20),
                  case when n > 20000 or mod(n, 1000) > 0 then 1 + floor((n - 1) / 10) end
                from %s"""
                    .formatted(server.nthHour, numbers(products)),
                "insert into Basket_Product (baskets_id, products_id) select 1 + mod(n, 20), 2 * n from "
                    + numbers(products / 2)));
    INDEXES.forEach(
        index -> statements.add("create index " + index.replaceAll("\\W+", "_") + " on " + index));
    statements.add(server.analyze);
    execute(name, statements);
    return ShopApi.builder(factory).build();
  }

  @Override
  public void close() throws SQLException {
    factory.close();
    pool.close();
    execute(server.home, List.of("drop database " + name));
  }

  private String numbers(int last) {
    return server.numbers.formatted(last);
  }

  private String urlOf(String database) {
    return url.replaceFirst("(//[^/?]*)/?[^?]*", "$1/" + database);
  }

  private void execute(String database, List<String> statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection(urlOf(database));
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }
}
