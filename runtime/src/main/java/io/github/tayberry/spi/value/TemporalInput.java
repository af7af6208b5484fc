package io.github.tayberry.spi.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601 dates and times in the spellings that clients send. */
final class TemporalInput {
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .optionalStart()
          .parseLenient()
          .appendOffset("+HH", "Z")
          .toFormatter(Locale.ROOT);

  private static final DateTimeFormatter COMPACT_OFFSET_TIME =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendOffset("+HHMM", "Z")
          .toFormatter(Locale.ROOT);

  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .appendValue(ChronoField.YEAR, 4)
          .appendPattern("-MM-dd")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final Pattern DATE_TIME = Pattern.compile("(.{10})(?:[Tt ](.+))?");
  private static final Pattern COMPACT_OFFSET = Pattern.compile(".*[+-][0-9]{4}");

  private TemporalInput() {}

  /** A date; a time of day may follow only if it is midnight, so that nothing is dropped. */
  static LocalDate date(Object input) {
    Written written = dateTime(input);
    if (!written.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw new IllegalArgumentException("a date has no time of day");
    }
    return written.local().toLocalDate();
  }

  /** A date and time; one that carries an offset is moved to UTC. */
  static LocalDateTime localDateTime(Object input) {
    Written written = dateTime(input);
    ZoneOffset offset = written.offset();
    return offset == null
        ? written.local()
        : written.local().minusSeconds(offset.getTotalSeconds());
  }

  static OffsetDateTime offsetDateTime(Object input) {
    Written written = dateTime(input);
    ZoneOffset offset = written.offset();
    if (offset == null) {
      throw new IllegalArgumentException("an instant needs an offset");
    }
    return written.local().atOffset(offset);
  }

  /** A time of day; one that carries an offset is moved to UTC. */
  static LocalTime time(Object input) {
    TemporalAccessor parsed = parseTime(input.toString().strip());
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    return LocalTime.from(parsed).minusSeconds(offset == null ? 0 : offset.getTotalSeconds());
  }

  private static Written dateTime(Object input) {
    Matcher parts = DATE_TIME.matcher(input.toString().strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("not ISO 8601");
    }
    LocalDate date = LocalDate.parse(parts.group(1), DATE);
    if (date.getYear() < 1) {
      throw new IllegalArgumentException("databases disagree about the year 0");
    }
    String time = parts.group(2);
    if (time == null) {
      return new Written(date.atStartOfDay(), null);
    }
    TemporalAccessor parsed = parseTime(time);
    return new Written(date.atTime(LocalTime.from(parsed)), parsed.query(TemporalQueries.offset()));
  }

  private static TemporalAccessor parseTime(String text) {
    String time = text.replace(" +", "+").replace(" -", "-");
    DateTimeFormatter format = COMPACT_OFFSET.matcher(time).matches() ? COMPACT_OFFSET_TIME : TIME;
    return format.withResolverStyle(ResolverStyle.STRICT).parse(time);
  }

  private record Written(LocalDateTime local, @Nullable ZoneOffset offset) {}
}
