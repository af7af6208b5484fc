package io.github.tayberry.samples.musicstore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StartupTest {
  private Process store;

  @AfterEach
  void stop() {
    if (store != null) {
      store.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --fast                  | Unknown option "--fast"
          --port                  | --port needs a value
          --jdbc-url --demo-users | --jdbc-url needs a value
          --port eighty           | --port takes a number from 0 to 65535, not "eighty"
          --port 65536            | --port takes a number from 0 to 65535, not "65536"
          --jdbc-url postgres:db  | --jdbc-url is not a PostgreSQL, MariaDB or H2 URL
          --jdbc-url jdbc:h2:mem:absent;IFEXISTS=TRUE | Cannot connect to the database: Database
          --jdbc-url jdbc:h2:mem:empty | The database does not fit the music store
          """)
  void endsWithOneLineOnABadCommandLine(String args, String message) throws Exception {
    assertEndsWith(message, args.split(" ", -1));
  }

  @Test
  void endsWithOneLineWhenThePortIsBusy() throws Exception {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = String.valueOf(busy.getLocalPort());
      assertEndsWith("Cannot listen on 127.0.0.1:" + port, "--port", port);
    }
  }

  @Test
  void createsNoTablesInAGivenDatabase() throws Exception {
    String url = "jdbc:h2:mem:untouched";
    try (Connection connection = DriverManager.getConnection(url)) {
      assertThatThrownBy(() -> RunningStore.start(Options.parse(new String[] {"--jdbc-url", url})))
          .hasMessageContaining("missing table");
      try (ResultSet tables = connection.getMetaData().getTables(null, "PUBLIC", null, null)) {
        assertThat(tables.next()).isFalse();
      }
    }
  }

  /** Runs the store in a process of its own, to see all that it prints. */
  private void assertEndsWith(String message, String... args) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    ProcessBuilder builder = new ProcessBuilder(java, "-cp", classPath, Main.class.getName());
    builder.command().addAll(List.of(args));
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    store = builder.redirectErrorStream(true).start();

    assertThat(store.inputReader().lines().toList()).singleElement().asString().startsWith(message);
    assertThat(store.waitFor()).isNotZero();
  }
}
