package io.github.tayberry.it.properties;

import io.github.tayberry.it.properties.Kind.Field;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Filters and orders as the schema promises them, evaluated in memory with no code of the product.
 */
final class Expected {
  private Expected() {}

  static List<?> rows(
      Kind kind, Collection<?> all, Map<?, ?> filter, List<? extends Map<?, ?>> order) {
    return all.stream()
        .filter(filter(kind, filter).orElse(row -> true))
        .sorted(order(kind, order))
        .toList();
  }

  static Comparator<Object> order(Kind kind, List<? extends Map<?, ?>> order) {
    Comparator<Object> sorted = Comparator.comparingInt(unused -> 0);
    for (Map<?, ?> object : order) {
      sorted = sorted.thenComparing(order(kind, object));
    }
    return sorted.thenComparing(kind::key, Expected::compare);
  }

  /** Enums sort as they are stored: {@code Genre} by name, and {@code Cover} by ordinal. */
  @SuppressWarnings("unchecked") // Both are values of one field.
  static int compare(Object left, Object right) {
    if (left instanceof Kind.Key key) {
      return compare(key.value(), ((Kind.Key) right).value());
    }
    return left instanceof Library.Genre
        ? left.toString().compareTo(right.toString())
        : ((Comparable<Object>) left).compareTo(right);
  }

  /** A part of a date or a time. An instant's are those in UTC. */
  static Object part(String name, Object value) {
    if (value == null) {
      return null;
    }
    TemporalAccessor local =
        value instanceof Instant instant
            ? instant.atOffset(ZoneOffset.UTC)
            : (TemporalAccessor) value;
    return switch (name) {
      case "year" -> local.get(ChronoField.YEAR);
      case "month" -> local.get(ChronoField.MONTH_OF_YEAR);
      case "day" -> local.get(ChronoField.DAY_OF_MONTH);
      case "weekDay" -> local.get(WeekFields.SUNDAY_START.dayOfWeek());
      case "isoWeekDay" -> local.get(ChronoField.DAY_OF_WEEK);
      case "week" -> local.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case "isoYear" -> local.get(IsoFields.WEEK_BASED_YEAR);
      case "quarter" -> local.get(IsoFields.QUARTER_OF_YEAR);
      case "hour" -> local.get(ChronoField.HOUR_OF_DAY);
      case "minute" -> local.get(ChronoField.MINUTE_OF_HOUR);
      case "second" -> local.get(ChronoField.SECOND_OF_MINUTE);
      case "date" -> LocalDate.from(local);
      case "time" -> LocalTime.from(local);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Comparator<Object> order(Kind kind, Map<?, ?> object) {
    Comparator<Object> sorted = Comparator.comparingInt(unused -> 0);
    for (Map.Entry<?, ?> entry : object.entrySet()) {
      Field field = kind.field((String) entry.getKey());
      if (entry.getValue() instanceof Map<?, ?> nested) {
        sorted = sorted.thenComparing(field::of, order(field.target(), nested));
      } else if (entry.getValue() instanceof Inputs.Ordering direction) {
        Comparator<Object> up = Expected::compare;
        sorted =
            sorted.thenComparing(
                field::of,
                switch (direction) {
                  case ASC, ASC_NULLS_LAST -> Comparator.nullsLast(up);
                  case ASC_NULLS_FIRST -> Comparator.nullsFirst(up);
                  case DESC, DESC_NULLS_FIRST -> Comparator.nullsFirst(up.reversed());
                  case DESC_NULLS_LAST -> Comparator.nullsLast(up.reversed());
                });
      }
    }
    return sorted;
  }

  /** Empty where the filter vanishes. */
  private static Optional<Predicate<Object>> filter(Kind kind, Object input) {
    if (!(input instanceof Map<?, ?> object)) {
      return Optional.empty();
    }
    List<Optional<Predicate<Object>>> parts = new ArrayList<>();
    for (Field field : kind.fields()) {
      parts.add(
          field(field, object.get(field.name())).map(test -> row -> test.test(field.of(row))));
      if (object.get(field.presenceName()) instanceof Boolean wanted) {
        parts.add(Optional.of(row -> wanted != members(field.of(row)).isEmpty()));
      }
    }
    parts.add(filter(kind, object.get("AND")));
    parts.add(filter(kind, object.get("NOT")).map(Predicate::negate));
    if (object.get("ALL") instanceof List<?> all) {
      all.forEach(each -> parts.add(filter(kind, each)));
    }
    if (object.get("ANY") instanceof List<?> any) {
      parts.add(
          any.isEmpty()
              ? Optional.of(row -> false)
              : or(any.stream().map(each -> filter(kind, each))));
    }
    return or(Stream.of(and(parts.stream()), filter(kind, object.get("OR"))));
  }

  private static Optional<Predicate<Object>> field(Field field, Object input) {
    return field.target() == null
        ? lookups(input)
        : filter(field.target(), input)
            .map(test -> value -> members(value).stream().anyMatch(test));
  }

  private static Collection<?> members(Object value) {
    return value instanceof Collection<?> many ? many : Stream.ofNullable(value).toList();
  }

  private static Optional<Predicate<Object>> lookups(Object input) {
    return input instanceof Map<?, ?> object
        ? and(
            object.entrySet().stream()
                .map(entry -> lookup((String) entry.getKey(), entry.getValue())))
        : Optional.empty();
  }

  private static Optional<Predicate<Object>> lookup(String name, Object operand) {
    if (operand == null || name.equals("range")) {
      return lookups(operand);
    }
    if (operand instanceof Map) {
      return lookups(operand).map(test -> value -> test.test(part(name, value)));
    }
    return Optional.of(
        name.equals("isNull")
            ? value -> operand.equals(value == null)
            : value -> value != null && holds(name, value, operand));
  }

  private static boolean holds(String name, Object value, Object operand) {
    return switch (name) {
      case "exact" -> compare(value, operand) == 0;
      case "inList" -> ((List<?>) operand).stream().anyMatch(each -> compare(value, each) == 0);
      case "gt" -> compare(value, operand) > 0;
      case "gte", "start" -> compare(value, operand) >= 0;
      case "lt" -> compare(value, operand) < 0;
      case "lte", "end" -> compare(value, operand) <= 0;
      default -> holdsForText(name, (String) value, (String) operand);
    };
  }

  private static boolean holdsForText(String name, String text, String operand) {
    String lowerText = text.toLowerCase(Locale.ROOT);
    String lowerOperand = operand.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "contains" -> text.contains(operand);
      case "startsWith" -> text.startsWith(operand);
      case "endsWith" -> text.endsWith(operand);
      case "iExact" -> lowerText.equals(lowerOperand);
      case "iContains" -> lowerText.contains(lowerOperand);
      case "iStartsWith" -> lowerText.startsWith(lowerOperand);
      case "iEndsWith" -> lowerText.endsWith(lowerOperand);
      case "regex" -> Pattern.compile(operand).matcher(text).find();
      case "iRegex" -> Pattern.compile("(?iu)" + operand).matcher(text).find();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Optional<Predicate<Object>> and(Stream<Optional<Predicate<Object>>> parts) {
    return parts.flatMap(Optional::stream).reduce(Predicate::and);
  }

  private static Optional<Predicate<Object>> or(Stream<Optional<Predicate<Object>>> parts) {
    return parts.flatMap(Optional::stream).reduce(Predicate::or);
  }
}
