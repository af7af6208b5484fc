package io.github.tayberry.benchmark.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.samples.musicstore.model.Album;
import io.github.tayberry.samples.musicstore.model.Artist;
import io.github.tayberry.samples.musicstore.model.Customer;
import io.github.tayberry.samples.musicstore.model.Employee;
import io.github.tayberry.samples.musicstore.model.Genre;
import io.github.tayberry.samples.musicstore.model.Invoice;
import io.github.tayberry.samples.musicstore.model.InvoiceLine;
import io.github.tayberry.samples.musicstore.model.MediaType;
import io.github.tayberry.samples.musicstore.model.Playlist;
import io.github.tayberry.samples.musicstore.model.Track;
import jakarta.persistence.PersistenceConfiguration;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.postgresql.PGConnection;

/**
 * A new PostgreSQL database with the music store's tables, dropped on closing.
 *
 * @param serverUrl a database that was there before
 * @param description what it holds, for the report
 */
record Catalogue(String serverUrl, String name, String url, String description)
    implements AutoCloseable {
  private static final Pattern URL = Pattern.compile("(jdbc:postgresql://[^/]+/)[^?]*\\??(.*)");
  private static final List<String> TABLES =
      List.of(
          "artist",
          "genre",
          "media_type",
          "album",
          "track",
          "employee",
          "customer",
          "invoice",
          "invoice_line");

  // As many rows as Chinook has, with texts of about its lengths and its ten tracks to an album.
  private static final String GENERATE =
      """
      insert into artist (artist_id, name) select n, 'Artist ' || left(md5(n::text), 13) from generate_series(1, 275) n;
      insert into genre (genre_id, name) select n, 'Genre ' || n from generate_series(1, 25) n;
      insert into media_type (media_type_id, name) select n, 'Medium ' || n from generate_series(1, 5) n;
      insert into album (album_id, title, artist_id)
        select n, 'Album ' || left(md5(n::text), 16), 1 + n * 37 % 275 from generate_series(1, 347) n;
      insert into track (track_id, name, album_id, media_type_id, genre_id, composer, milliseconds, unit_price)
        select n, 'Track ' || left(md5(n::text), 10), 1 + n / 10 % 347, 1 + n % 5, 1 + n / 10 % 25,
               case when n % 4 > 0 then 'Composer ' || left(md5(n::text), 15) end, 120000 + n * 7919 % 260000, 0.99
        from generate_series(1, 3503) n;
      insert into customer (customer_id, first_name, last_name, email)
        select n, 'First ' || n, 'Last ' || n, n || '@store.example' from generate_series(1, 59) n;
      insert into invoice (invoice_id, customer_id, invoice_date, total)
        select n, 1 + n % 59, timestamp '2021-01-01' + n * interval '4 days', 5.94 from generate_series(1, 412) n;
      insert into invoice_line (invoice_line_id, invoice_id, track_id, unit_price, quantity)
        select n, 1 + n % 412, 1 + n * 31 % 3503, 0.99, 1 from generate_series(1, 2240) n
      """;

  /**
   * Fills it from Chinook's CSV files in {@code chinook}, or with generated rows if it is absent.
   */
  static Catalogue create(String serverUrl, Path chinook) throws SQLException, IOException {
    Matcher parts = URL.matcher(serverUrl);
    if (!parts.matches()) {
      throw new BenchmarkException("--jdbc-url must look like jdbc:postgresql://host:port/name");
    }
    String name = "tayberry_benchmark_" + ProcessHandle.current().pid();
    // Java's driver would use TLS where it can, and Node's would not.
    String url = parts.group(1) + name + "?sslmode=disable&" + parts.group(2);
    boolean real = Files.isDirectory(chinook);
    execute(serverUrl, "create database " + name + " template template0 encoding 'UTF8'");
    Catalogue catalogue = new Catalogue(serverUrl, name, url, real ? "Chinook" : "generated data");
    try {
      createTables(url);
      if (real) {
        copy(url, chinook);
      } else {
        execute(url, GENERATE);
      }
      execute(
          url,
          "create index on album (artist_id)",
          "create index on track (album_id)",
          "create index on track (genre_id)",
          "create index on invoice (customer_id)",
          "create index on invoice_line (invoice_id)",
          // Plans made for an empty table would go on scanning it while the creates fill it.
          "insert into playlist (name) select 'Playlist ' || n from generate_series(1, 10000) n",
          "vacuum analyze");
      return catalogue;
    } catch (SQLException | IOException | RuntimeException failure) {
      catalogue.close();
      throw failure;
    }
  }

  /** How many playlists there are. */
  long playlists() throws SQLException {
    return Long.parseLong(value("select count(*) from playlist"));
  }

  String version() throws SQLException {
    return value("select split_part(current_setting('server_version'), ' ', 1)");
  }

  @Override
  public void close() throws SQLException {
    execute(serverUrl, "drop database " + name + " with (force)");
  }

  private String value(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(sql)) {
      row.next();
      return row.getString(1);
    }
  }

  private static void createTables(String url) {
    PersistenceConfiguration unit =
        new PersistenceConfiguration("catalogue")
            .property(PersistenceConfiguration.JDBC_URL, url)
            .property("hibernate.hbm2ddl.auto", "create-only")
            .property("hibernate.hbm2ddl.halt_on_error", "true");
    Stream.<Class<?>>of(
            Album.class,
            Artist.class,
            Customer.class,
            Employee.class,
            Genre.class,
            Invoice.class,
            InvoiceLine.class,
            MediaType.class,
            Playlist.class,
            Track.class)
        .forEach(unit::managedClass);
    unit.createEntityManagerFactory().close();
  }

  private static void copy(String url, Path folder) throws SQLException, IOException {
    try (Connection connection = DriverManager.getConnection(url)) {
      for (String table : TABLES) {
        try (BufferedReader csv = Files.newBufferedReader(folder.resolve(table + ".csv"), UTF_8)) {
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn("copy " + table + " (" + csv.readLine() + ") from stdin csv", csv);
        }
      }
    }
  }

  private static void execute(String url, String... statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }
}
