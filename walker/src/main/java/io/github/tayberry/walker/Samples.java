package io.github.tayberry.walker;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Column;
import jakarta.persistence.metamodel.Attribute;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes values that fit their columns, and that differ as far as their types allow. */
@SuppressWarnings("JavaUtilDate") // Old models have them.
final class Samples {
  private static final LocalDateTime START = LocalDateTime.of(2021, 3, 4, 5, 6, 7);

  private int made = 100;

  /** A value of a class, or null if the class is the application's own. */
  @Nullable Object next(Class<?> declared, @Nullable Attribute<?, ?> attribute) {
    int number = made++;
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    Column column =
        attribute == null ? null : Members.mappingOf(attribute).getAnnotation(Column.class);
    if (type.isEnum()) {
      return type.getEnumConstants()[number % type.getEnumConstants().length];
    }
    // Five letters also pass for most codes.
    String digits =
        Integer.toString(26 * 26 * 26 * 26 + number, 26)
            .chars()
            .mapToObj(digit -> Character.toString('a' + Character.digit(digit, 26)))
            .collect(Collectors.joining());
    String text =
        digits.substring(
            Math.max(0, digits.length() - (column == null ? digits.length() : column.length())));
    boolean narrow =
        column != null && column.precision() > 0 && column.precision() - column.scale() < 6;
    LocalDateTime time = START.plusDays(number).plusSeconds(number);
    Date moment = Timestamp.valueOf(time);
    return switch (type.getName()) {
      case "java.lang.String" -> constantFor(attribute).orElse(text);
      case "java.lang.Character" -> (char) ('a' + number % 26);
      case "java.lang.Boolean" -> number % 2 == 0;
      case "java.lang.Byte" -> (byte) (number % 100);
      case "java.lang.Short" -> (short) number;
      case "java.lang.Integer" -> number;
      case "java.lang.Long" -> (long) number;
      case "java.lang.Float" -> number + 0.5f;
      case "java.lang.Double" -> number + 0.5;
      case "java.math.BigInteger" -> BigInteger.valueOf(number);
      case "java.math.BigDecimal" -> BigDecimal.valueOf(narrow ? number % 9 : number);
      case "java.util.UUID" -> new UUID(1, number);
      case "java.util.Currency" -> Currency.getInstance(number % 2 == 0 ? "EUR" : "USD");
      case "[B" -> text.getBytes(UTF_8);
      case "java.time.Duration" -> Duration.ofSeconds(number);
      case "java.time.LocalDate" -> time.toLocalDate();
      case "java.time.LocalTime" -> time.toLocalTime();
      case "java.time.LocalDateTime" -> time;
      case "java.time.Instant" -> time.toInstant(ZoneOffset.UTC);
      case "java.time.OffsetDateTime" -> time.atOffset(ZoneOffset.UTC);
      case "java.time.ZonedDateTime" -> time.atZone(ZoneOffset.UTC);
      case "java.util.Date", "java.sql.Timestamp" -> moment;
      case "java.sql.Date" -> java.sql.Date.valueOf(time.toLocalDate());
      case "java.sql.Time" -> java.sql.Time.valueOf(time.toLocalTime());
      case "java.util.Calendar" -> GregorianCalendar.from(time.atZone(ZoneId.systemDefault()));
      default -> null;
    };
  }

  /** Text whose setter takes an enum can only be the name of a constant. */
  private static Optional<String> constantFor(@Nullable Attribute<?, ?> text) {
    if (text == null) {
      return Optional.empty();
    }
    String name = "set" + text.getName();
    return Stream.of(text.getJavaMember().getDeclaringClass().getDeclaredMethods())
        .filter(method -> method.getName().equalsIgnoreCase(name))
        .flatMap(setter -> Stream.of(setter.getParameterTypes()))
        .filter(Class::isEnum)
        .findFirst()
        .map(type -> ((Enum<?>) type.getEnumConstants()[0]).name());
  }

  /** A value for an input of a scalar, or null if the scalar is the application's own. */
  @Nullable Object input(String scalar, @Nullable Attribute<?, ?> attribute) {
    Class<?> usual =
        switch (scalar) {
          case "String" -> String.class;
          case "Int", "Long", "ID", "BigInt" -> Integer.class;
          case "Float" -> Double.class;
          case "Decimal" -> BigDecimal.class;
          case "Boolean" -> Boolean.class;
          case "UUID" -> UUID.class;
          case "Base64" -> byte[].class;
          case "Duration" -> Duration.class;
          case "Date", "Time", "LocalDateTime", "DateTime" -> Timestamp.class;
          default -> Void.class;
        };
    Object value =
        attribute == null ? null : next(Members.targetOf(attribute).getJavaType(), attribute);
    value = value == null ? next(usual, attribute) : value;
    return value == null && scalar.equals("JSON")
        ? Map.of("key", "value")
        : Scalars.asInput(scalar, Scalars.comparable(scalar, value));
  }
}
