package io.github.tayberry.it.mapping.gap;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(types = DaylightSavingGapTest.Alarm.class)
class DaylightSavingGapTest {
  /** The tests run in Pacific/Chatham, whose clocks skipped this time. */
  private static final String SKIPPED = "2021-09-26T03:00:00";

  @RegisterExtension
  static final Fixture db =
      new Fixture(DaylightSavingGapTestApi::builder, Alarm.class)
          .withSetting("hibernate.type.java_time_use_direct_jdbc", "true")
          .withData(
              entityManager ->
                  entityManager
                      .createNativeQuery(
                          "insert into Alarm (id, ringsAt) values (1, timestamp '"
                              + SKIPPED.replace('T', ' ')
                              + "')")
                      .executeUpdate());

  @Entity(name = "Alarm")
  @GraphQLType(allFields = true)
  static class Alarm {
    @Id int id;
    LocalDateTime ringsAt;
  }

  @Test
  void aTimeThatTheJvmsZoneSkipsIsReadAndFoundAsStored() {
    db.run(
            "{ alarms(filters: {ringsAt: {exact: \""
                + SKIPPED
                + "\", hour: {exact: 3}}}) { ringsAt } }")
        .hasData("{alarms: [{ringsAt: '" + SKIPPED + "'}]}");
  }
}
