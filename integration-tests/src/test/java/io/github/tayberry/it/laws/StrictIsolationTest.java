package io.github.tayberry.it.laws;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.TestDatabase;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Concurrent writes under MariaDB's default from 11.6.2, and under PostgreSQL's strictest level.
 */
@EnabledIfSystemProperty(named = "tayberry.database", matches = "mariadb|postgresql")
class StrictIsolationTest {
  @RegisterExtension
  static final Fixture strict =
      Mappings.fixture()
          .withSessionSql(
              TestDatabase.current() == TestDatabase.MARIADB
                  ? "set innodb_snapshot_isolation = on"
                  : "set default_transaction_isolation = serializable");

  @ParameterizedTest
  @MethodSource("io.github.tayberry.it.laws.ConcurrentWritesTest#relations")
  void writesWaitAndSucceed(Relation relation) {
    ConcurrentWritesTest.run(strict, relation);
  }
}
