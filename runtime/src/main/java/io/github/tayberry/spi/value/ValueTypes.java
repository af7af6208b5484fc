package io.github.tayberry.spi.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.Scalar;
import io.github.tayberry.Upload;
import io.github.tayberry.internal.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Calendar;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.Function;

/** The value types that Tayberry knows, each named after its Java type. */
@SuppressWarnings("JavaUtilDate") // Users' models hold the legacy date types.
public final class ValueTypes {
  public static final ValueType<String> STRING =
      new ValueType<>("String", "text", String.class, text -> text, Object::toString);

  public static final ValueType<Character> CHARACTER =
      text("one character", Character.class, TextInput::onlyCharacter);

  public static final ValueType<char[]> CHAR_ARRAY =
      STRING.as(char[].class, String::new, String::toCharArray);

  public static final ValueType<Boolean> BOOLEAN =
      new ValueType<>("Boolean", "true or false", Boolean.class, flag -> flag, TextInput::flag);

  public static final ValueType<Integer> INTEGER =
      new ValueType<>(
          "Int",
          "a whole number from -2147483648 to 2147483647",
          Integer.class,
          number -> number,
          input -> Math.toIntExact(NumberInput.whole(input)));

  public static final ValueType<Short> SHORT =
      new ValueType<>(
          "Int",
          "a whole number from -32768 to 32767",
          Short.class,
          Short::intValue,
          input -> NumberInput.decimal(input).shortValueExact());

  public static final ValueType<Byte> BYTE =
      new ValueType<>(
          "Int",
          "a whole number from -128 to 127",
          Byte.class,
          Byte::intValue,
          input -> NumberInput.decimal(input).byteValueExact());

  public static final ValueType<Long> LONG =
      new ValueType<>(
          "Long", "a whole number of 64 bits", Long.class, number -> number, NumberInput::whole);

  /** The scalar of an API that sends {@code Long} as text. Rows and cursors still hold numbers. */
  public static final ValueType<Long> LONG_AS_TEXT =
      new ValueType<>(
          "Long", "a whole number of 64 bits", Long.class, Object::toString, NumberInput::whole);

  public static final ValueType<Double> DOUBLE =
      new ValueType<>(
          "Float",
          "a finite number",
          Double.class,
          NumberInput::finite,
          input -> NumberInput.finite(NumberInput.decimal(input).doubleValue()));

  // Through text, because widening 0.1f gives 0.10000000149011612.
  public static final ValueType<Float> FLOAT =
      DOUBLE.as(
          Float.class,
          number -> Double.valueOf(number.toString()),
          number -> (float) NumberInput.finite(number.floatValue()));

  public static final ValueType<BigInteger> BIG_INTEGER =
      new ValueType<>(
          "BigInt",
          "a whole number",
          BigInteger.class,
          BigInteger::toString,
          input -> NumberInput.decimal(input).toBigIntegerExact());

  public static final ValueType<BigDecimal> BIG_DECIMAL =
      new ValueType<>(
          "Decimal",
          "a decimal number such as \"0.99\"",
          BigDecimal.class,
          BigDecimal::toPlainString,
          NumberInput::decimal);

  public static final ValueType<java.util.UUID> UUID =
      new ValueType<>(
          "UUID",
          "a UUID such as \"123e4567-e89b-12d3-a456-426614174000\"",
          java.util.UUID.class,
          Object::toString,
          TextInput::uuid);

  public static final ValueType<LocalDate> LOCAL_DATE =
      new ValueType<>(
          "Date",
          "a date such as \"2021-01-31\"",
          LocalDate.class,
          Object::toString,
          TemporalInput::date);

  public static final ValueType<LocalTime> LOCAL_TIME =
      new ValueType<>(
          "Time",
          "a time such as \"14:30:00\"",
          LocalTime.class,
          DateTimeFormatter.ISO_LOCAL_TIME::format,
          TemporalInput::time);

  public static final ValueType<LocalDateTime> LOCAL_DATE_TIME =
      new ValueType<>(
          "LocalDateTime",
          "a date and time such as \"2021-01-31T14:30:00\"",
          LocalDateTime.class,
          DateTimeFormatter.ISO_LOCAL_DATE_TIME::format,
          TemporalInput::localDateTime);

  private static final ValueType<OffsetDateTime> AS_WRITTEN =
      new ValueType<>(
          "DateTime",
          "a date and time with an offset, such as \"2021-01-31T14:30:00Z\"",
          OffsetDateTime.class,
          DateTimeFormatter.ISO_OFFSET_DATE_TIME::format,
          TemporalInput::offsetDateTime);

  // Instants are shown in UTC because only some databases keep the offset.
  public static final ValueType<OffsetDateTime> OFFSET_DATE_TIME =
      AS_WRITTEN.as(
          OffsetDateTime.class, time -> time.withOffsetSameInstant(ZoneOffset.UTC), time -> time);

  public static final ValueType<ZonedDateTime> ZONED_DATE_TIME =
      OFFSET_DATE_TIME.as(
          ZonedDateTime.class, ZonedDateTime::toOffsetDateTime, OffsetDateTime::toZonedDateTime);

  public static final ValueType<Instant> INSTANT =
      AS_WRITTEN.as(
          Instant.class, time -> time.atOffset(ZoneOffset.UTC), OffsetDateTime::toInstant);

  // A legacy timestamp is stored as the JVM's wall clock, so that offset shows it as it is stored.
  public static final ValueType<Timestamp> SQL_TIMESTAMP =
      AS_WRITTEN.as(
          Timestamp.class, LegacyDates::inJvmZone, time -> Timestamp.from(time.toInstant()));

  public static final ValueType<java.sql.Date> SQL_DATE =
      LOCAL_DATE.as(java.sql.Date.class, java.sql.Date::toLocalDate, java.sql.Date::valueOf);

  public static final ValueType<Time> SQL_TIME =
      LOCAL_TIME.as(Time.class, LegacyDates::timeOfDay, LegacyDates::sqlTime);

  public static final ValueType<Date> UTIL_TIMESTAMP =
      AS_WRITTEN.as(Date.class, LegacyDates::inJvmZone, time -> Timestamp.from(time.toInstant()));

  public static final ValueType<Date> UTIL_DATE =
      SQL_DATE.as(Date.class, date -> new java.sql.Date(date.getTime()), date -> date);

  public static final ValueType<Date> UTIL_TIME =
      LOCAL_TIME.as(Date.class, LegacyDates::timeOfDay, LegacyDates::sqlTime);

  public static final ValueType<Calendar> CALENDAR_TIMESTAMP = calendar(UTIL_TIMESTAMP);
  public static final ValueType<Calendar> CALENDAR_DATE = calendar(UTIL_DATE);
  public static final ValueType<Calendar> CALENDAR_TIME = calendar(UTIL_TIME);

  public static final ValueType<Duration> DURATION =
      new ValueType<>(
          "Duration",
          "a duration such as \"PT1H30M\"",
          Duration.class,
          Object::toString,
          input -> Duration.parse(input.toString().strip()));

  public static final ValueType<Year> YEAR = INTEGER.as(Year.class, Year::getValue, Year::of);

  public static final ValueType<OffsetTime> OFFSET_TIME =
      STRING.as(
          OffsetTime.class,
          time ->
              DateTimeFormatter.ISO_OFFSET_TIME.format(time.withOffsetSameInstant(ZoneOffset.UTC)),
          OffsetTime::parse);

  public static final ValueType<YearMonth> YEAR_MONTH =
      text("a month such as \"2021-01\"", YearMonth.class, YearMonth::parse);

  public static final ValueType<MonthDay> MONTH_DAY =
      text("a day such as \"--01-31\"", MonthDay.class, MonthDay::parse);

  public static final ValueType<Period> PERIOD =
      text("a period such as \"P1Y2M\"", Period.class, Period::parse);

  public static final ValueType<ZoneId> ZONE_ID =
      text("a time zone such as \"Europe/Oslo\"", ZoneId.class, ZoneId::of);

  public static final ValueType<ZoneOffset> ZONE_OFFSET =
      text("an offset such as \"+01:00\"", ZoneOffset.class, ZoneOffset::of);

  public static final ValueType<TimeZone> TIME_ZONE =
      ZONE_ID.as(TimeZone.class, TimeZone::toZoneId, TimeZone::getTimeZone);

  public static final ValueType<Currency> CURRENCY =
      text("a currency code such as \"EUR\"", Currency.class, Currency::getInstance);

  public static final ValueType<Locale> LOCALE =
      new ValueType<>(
          "String",
          "a language tag such as \"en-GB\"",
          Locale.class,
          Locale::toLanguageTag,
          TextInput::locale);

  public static final ValueType<URI> NET_URI = text("a URI", URI.class, URI::create);
  public static final ValueType<URL> NET_URL = text("a URL", URL.class, TextInput::url);

  public static final ValueType<InetAddress> INET_ADDRESS =
      new ValueType<>(
          "String",
          "an IP address such as \"192.0.2.1\"",
          InetAddress.class,
          InetAddress::getHostAddress,
          TextInput::address);
  public static final ValueType<byte[]> BYTE_ARRAY =
      new ValueType<>(
          "Base64",
          "base64 text",
          byte[].class,
          Base64.getEncoder()::encodeToString,
          TextInput::base64);

  public static final ValueType<Clob> CLOB = STRING.as(Clob.class, Lobs::text, Lobs::clob);
  public static final ValueType<Blob> BLOB = BYTE_ARRAY.as(Blob.class, Lobs::bytes, Lobs::blob);

  /** A JSON column that the entity holds as text. */
  public static final ValueType<String> JSON_TEXT =
      new ValueType<>(
          "JSON",
          "a JSON value",
          String.class,
          text -> requireNonNullElse(Json.parse(text), JsonNull.INSTANCE),
          input -> new String(Json.write(input), UTF_8));

  /** A file of a multipart request, which is only ever an input. */
  public static final ValueType<Upload> UPLOAD =
      new ValueType<>(
          "Upload",
          "a file from a multipart request",
          Upload.class,
          Upload::filename,
          input -> {
            if (input instanceof Upload file) {
              return file;
            }
            throw new IllegalArgumentException("not a file");
          });

  /** The result of a method that returns nothing, which is always null. */
  public static final ValueType<Object> VOID =
      new ValueType<>(
          "Void",
          "nothing",
          Object.class,
          value -> JsonNull.INSTANCE,
          input -> {
            throw new IllegalArgumentException("Void takes no input");
          });

  private ValueTypes() {}

  /** A JSON value that Java holds as maps, lists and plain values, with {@code outer} outermost. */
  @SuppressWarnings("unchecked") // JSON has no static type beneath its outermost value.
  public static <V> ValueType<V> json(Class<?> outer) {
    return new ValueType<>(
        "JSON",
        outer == Map.class ? "a JSON object" : outer == List.class ? "a JSON array" : "JSON",
        outer,
        value -> value,
        input -> {
          if (!outer.isInstance(input) || holdsFile(input)) {
            throw new IllegalArgumentException("another kind of JSON value");
          }
          return (V) input;
        });
  }

  private static boolean holdsFile(Object json) {
    Collection<?> parts =
        json instanceof Map<?, ?> object
            ? object.values()
            : json instanceof List<?> items ? items : List.of();
    return json instanceof Upload
        || parts.stream().anyMatch(part -> part != null && holdsFile(part));
  }

  /** An enum whose constants keep their Java names. */
  public static <E extends Enum<E>> ValueType<E> enumeration(Class<E> type, E[] constants) {
    return enumeration(type, constants, Map.of());
  }

  /** An enum some of whose constants have other names in GraphQL. */
  public static <E extends Enum<E>> ValueType<E> enumeration(
      Class<E> type, E[] constants, Map<E, String> renamed) {
    Map<String, E> byName = new LinkedHashMap<>();
    for (E constant : constants) {
      byName.put(renamed.getOrDefault(constant, constant.name()), constant);
    }
    return new ValueType<>(
        type.getSimpleName(),
        "one of " + String.join(", ", byName.keySet()),
        type,
        constant -> renamed.getOrDefault(constant, constant.name()),
        input ->
            Optional.ofNullable(byName.get(input.toString()))
                .orElseThrow(IllegalArgumentException::new));
  }

  /** The application's own scalar. */
  public static <V> ValueType<V> custom(String name, Class<?> type, Scalar<V> scalar) {
    return new ValueType<>(
        name,
        "",
        type,
        scalar::write,
        input -> {
          try {
            return scalar.read(input);
          } catch (ClassCastException wrongKind) {
            throw new IllegalArgumentException("it is the wrong kind of JSON value", wrongKind);
          }
        });
  }

  /** A type with no GraphQL form: queries can compare it, but it cannot be shown. */
  public static <V> ValueType<V> opaque(Class<?> type) {
    String problem = type.getName() + " has no GraphQL form. Declare a @GraphQLScalar for it.";
    return new ValueType<>(
        type.getSimpleName(),
        "",
        type,
        value -> {
          throw new IllegalStateException(problem);
        },
        input -> {
          throw new IllegalStateException(problem);
        });
  }

  private static <V> ValueType<V> text(String expected, Class<V> type, Function<String, V> parse) {
    return new ValueType<>(
        "String", expected, type, Object::toString, input -> parse.apply(input.toString()));
  }

  private static ValueType<Calendar> calendar(ValueType<Date> dates) {
    return dates.as(
        Calendar.class, Calendar::getTime, date -> new Calendar.Builder().setInstant(date).build());
  }
}
