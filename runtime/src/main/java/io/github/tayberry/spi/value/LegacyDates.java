package io.github.tayberry.spi.value;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Date;

/** Converts the legacy date types, whose wall clock is that of the JVM's time zone. */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
final class LegacyDates {
  private LegacyDates() {}

  static OffsetDateTime inJvmZone(Date date) {
    Instant instant =
        date instanceof Timestamp precise
            ? precise.toInstant()
            : Instant.ofEpochMilli(date.getTime());
    return instant.atZone(ZoneId.systemDefault()).toOffsetDateTime();
  }

  static LocalTime timeOfDay(Date date) {
    return new Timestamp(date.getTime()).toLocalDateTime().toLocalTime();
  }

  static Time sqlTime(LocalTime time) {
    return new Time(Timestamp.valueOf(time.atDate(LocalDate.EPOCH)).getTime());
  }
}
