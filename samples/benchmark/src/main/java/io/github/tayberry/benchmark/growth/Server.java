package io.github.tayberry.benchmark.growth;

import java.util.Locale;
import java.util.stream.Stream;

/** A database server, with what has to be said in its own words. */
enum Server {
  POSTGRESQL(
      "PostgreSQL",
      "postgres",
      "generate_series(1, %d) n",
      "timestamp '1900-01-01' + n * interval '1 hour'",
      "set session_replication_role = replica",
      "vacuum analyze"),
  MARIADB(
      "MariaDB",
      "",
      "(select seq n from seq_1_to_%d) numbers",
      "timestamp '1900-01-01 00:00:00' + interval n hour",
      "set foreign_key_checks = 0",
      "analyze table Department, Maker, Basket, Product, Basket_Product");

  final String label;

  /** The database to connect to while another is made or dropped. */
  final String home;

  /** The table of the numbers {@code n} from 1 to a given one. */
  final String numbers;

  final String nthHour;
  final String skipChecks;
  final String analyze;

  Server(
      String label,
      String home,
      String numbers,
      String nthHour,
      String skipChecks,
      String analyze) {
    this.label = label;
    this.home = home;
    this.numbers = numbers;
    this.nthHour = nthHour;
    this.skipChecks = skipChecks;
    this.analyze = analyze;
  }

  /** The server of a URL such as {@code jdbc:mariadb://127.0.0.1/?user=root}. */
  static Server of(String url) {
    return Stream.of(values())
        .filter(server -> url.startsWith("jdbc:" + server.name().toLowerCase(Locale.ROOT) + "://"))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("This is no URL of PostgreSQL or MariaDB: " + url));
  }
}
