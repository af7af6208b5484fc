package io.github.tayberry.walker;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.Calendar;
import java.util.Date;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Brings a value from Java and the same value from a response to one form. */
@SuppressWarnings("JavaUtilDate") // Old models have them.
final class Scalars {
  private static final Pattern COMPARED =
      Pattern.compile(
          "String|Boolean|Int|Long|Float|Decimal|BigInt|UUID|Base64|Duration|Date|Time|LocalDateTime|DateTime");

  private Scalars() {}

  static boolean isCompared(String scalar) {
    return COMPARED.matcher(scalar).matches();
  }

  /** Whether every database sorts it as Java does. Sample texts have only small letters. */
  static boolean isOrdered(String scalar) {
    return isCompared(scalar) && !scalar.matches("UUID|Base64|Boolean");
  }

  static @Nullable Object comparable(String scalar, @Nullable Object value) {
    if (value == null) {
      return null;
    }
    String text =
        value instanceof Enum<?> constant
            ? constant.name()
            : value instanceof char[] letters ? new String(letters) : value.toString();
    boolean answered = value instanceof String;
    return switch (scalar) {
      case "Boolean" -> value;
      case "Int", "Long", "Float", "Decimal", "BigInt" -> new BigDecimal(text).stripTrailingZeros();
      case "Base64" ->
          value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : text;
      case "Duration" -> Duration.parse(text);
      case "Date" ->
          answered || value instanceof LocalDate
              ? LocalDate.parse(text)
              : local(value).toLocalDate();
      case "Time" ->
          answered || value instanceof LocalTime
              ? LocalTime.parse(text)
              : local(value).toLocalTime();
      case "LocalDateTime" -> answered ? LocalDateTime.parse(text) : local(value);
      case "DateTime" -> answered ? OffsetDateTime.parse(text).toInstant() : instant(value);
      default -> text;
    };
  }

  /** A comparable value as a client would send it. */
  static @Nullable Object asInput(String scalar, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return switch (scalar) {
        case "Int" -> number.intValue();
        case "Float" -> number.doubleValue();
        default -> number.toPlainString();
      };
    }
    return value == null || value instanceof Boolean ? value : value.toString();
  }

  @SuppressWarnings("unchecked") // Both come from comparable(), for one scalar.
  static int compare(Object left, Object right) {
    return ((Comparable<Object>) left).compareTo(right);
  }

  private static LocalDateTime local(Object value) {
    return value instanceof LocalDateTime local
        ? local
        : LocalDateTime.ofInstant(instant(value), ZoneId.systemDefault());
  }

  private static Instant instant(Object value) {
    if (value instanceof Timestamp stamp) {
      return stamp.toInstant();
    }
    if (value instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    return value instanceof Calendar calendar
        ? calendar.toInstant()
        : Instant.from((TemporalAccessor) value);
  }
}
