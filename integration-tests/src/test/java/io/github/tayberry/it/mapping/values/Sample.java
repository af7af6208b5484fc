package io.github.tayberry.it.mapping.values;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLScalar;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Scalar;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** One attribute of each kind of basic value. */
@Entity
@GraphQLType(
    allFields = true,
    queries = {Form.ONE, Form.LIST, Form.CONNECTION})
@SuppressWarnings("deprecation") // Old models use @Temporal.
class Sample {
  enum Size {
    SMALL,
    LARGE
  }

  record Money(long cents) {}

  @Id int id;

  Byte tiny;
  Short small;
  Long big;
  Float single;
  Double ratio;
  BigInteger huge;

  @Column(precision = 20, scale = 10)
  BigDecimal fine;

  Character letter;
  Boolean done;
  @GraphQLField UUID token;
  byte[] bytes;
  Currency currency;
  Locale language;

  @Enumerated(EnumType.STRING)
  Size byName;

  Size byOrdinal;

  @Convert(converter = SizeCode.class)
  Size byCode;

  @Convert(converter = Reversed.class)
  String backward;

  @Convert(converter = Commas.class)
  List<String> words;

  @Convert(converter = Cents.class)
  Money price;

  LocalDate onDate;

  @Column(columnDefinition = "time(6)")
  LocalTime atTime;

  LocalDateTime wallClock;
  Instant moment;
  OffsetDateTime withOffset;
  ZonedDateTime zoned;
  Duration took;
  Year inYear;
  Date legacy;

  @Temporal(TemporalType.DATE)
  Date legacyDate;

  @Temporal(TemporalType.TIME)
  Date legacyTime;

  @Temporal(TemporalType.DATE)
  Calendar calendarDate;

  Calendar calendar;
  java.sql.Date sqlDate;
  java.sql.Time sqlTime;
  Timestamp sqlTimestamp;

  @Lob
  @Column(length = 100_000)
  String essay;

  @Lob byte[] picture;
  Clob clob;

  @Column(name = "binaryObject")
  Blob blob;

  @JdbcTypeCode(SqlTypes.JSON)
  Map<String, Object> document;

  @JdbcTypeCode(SqlTypes.JSON)
  String rawJson;

  String[] names;
  int[] counts;
  List<Long> totals;

  static class SizeCode implements AttributeConverter<Size, String> {
    @Override
    public String convertToDatabaseColumn(Size size) {
      return size == null ? null : size.name().substring(0, 1);
    }

    @Override
    public Size convertToEntityAttribute(String code) {
      return code == null ? null : code.equals("S") ? Size.SMALL : Size.LARGE;
    }
  }

  static class Reversed implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String text) {
      return text == null ? null : new StringBuilder(text).reverse().toString();
    }

    @Override
    public String convertToEntityAttribute(String text) {
      return convertToDatabaseColumn(text);
    }
  }

  static class Commas implements AttributeConverter<List<String>, String> {
    @Override
    public String convertToDatabaseColumn(List<String> words) {
      return words == null ? null : String.join(",", words);
    }

    @Override
    public List<String> convertToEntityAttribute(String text) {
      return text == null ? null : List.of(text.split(",", -1));
    }
  }

  static class Cents implements AttributeConverter<Money, Long> {
    @Override
    public Long convertToDatabaseColumn(Money money) {
      return money == null ? null : money.cents();
    }

    @Override
    public Money convertToEntityAttribute(Long cents) {
      return cents == null ? null : new Money(cents);
    }
  }

  @GraphQLScalar(description = "Euros.", specifiedBy = "https://example.com/money")
  static class MoneyScalar implements Scalar<Money> {
    @Override
    public Object write(Money money) {
      return "EUR " + BigDecimal.valueOf(money.cents(), 2);
    }

    @Override
    public Money read(Object input) {
      if (!((String) input).startsWith("EUR ")) {
        throw new IllegalArgumentException("it has to start with EUR");
      }
      return new Money(
          new BigDecimal(input.toString().substring(4)).movePointRight(2).longValueExact());
    }
  }
}
