package io.github.tayberry.it.mapping.values;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.spi.value.ValueTypes;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import javax.sql.rowset.serial.SerialBlob;
import javax.sql.rowset.serial.SerialClob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@GraphQLApi(types = {Sample.class, Sample.MoneyScalar.class})
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"}) // The legacy types are the subject.
class ValuesTest {
  private static final LocalDateTime EVENING = LocalDateTime.parse("2021-01-03T23:30:15.654321");
  private static final Instant MOMENT = EVENING.toInstant(ZoneOffset.UTC);

  @RegisterExtension
  static final Fixture db =
      new Fixture(ValuesTestApi::builder, Sample.class).withData(ValuesTest::store);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tiny         | Int           | -3
      small        | Int           | 300
      big          | Long          | 9007199254740993
      ratio        | Float         | 0.1
      huge         | BigInt        | "123456789012345678901234567890"
      fine         | Decimal       | "0.0000000100"
      letter       | String        | "é"
      done         | Boolean       | true
      token        | UUID          | "123e4567-e89b-12d3-a456-426614174000"
      bytes        | Base64        | "AQL/"
      currency     | String        | "EUR"
      language     | String        | "en-GB"
      byName       | Size          | "LARGE"
      byOrdinal    | Size          | "LARGE"
      byCode       | Size          | "LARGE"
      backward     | String        | "abc"
      price        | Money         | "EUR 12.50"
      onDate       | Date          | "2021-01-03"
      atTime       | Time          | "23:30:00"
      wallClock    | LocalDateTime | "2021-01-03T23:30:15.654321"
      moment       | DateTime      | "2021-01-03T23:30:15.654321Z"
      withOffset   | DateTime      | "2021-01-03T23:30:15.654321Z"
      zoned        | DateTime      | "2021-01-03T23:30:15.654321Z"
      took         | Duration      | "PT1H30M"
      inYear       | Int           | 1999
      legacyDate   | Date          | "2021-01-03"
      calendarDate | Date          | "2021-01-03"
      sqlDate      | Date          | "2021-01-03"
      legacyTime   | Time          | "23:30:15"
      sqlTime      | Time          | "23:30:15"
      """)
  void aValueIsShownAndCanBeSentBackAsAFilter(String field, String type, String json) {
    assertThat(db.typeOf("Sample." + field)).isEqualTo(type);
    db.run("{ samples { v: " + field + " } }").hasData("{samples: [{v: " + json + "}, {v: null}]}");
    db.run(
            "query($v: "
                + type
                + "!) { samples(filters: {"
                + field
                + ": {exact: $v, inList: [$v, $v]}}) { id } }",
            "{v: " + json + "}")
        .hasData("{samples: [{id: '1'}]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "big",
        "ratio",
        "single",
        "fine",
        "done",
        "token",
        "letter",
        "byName",
        "byOrdinal",
        "byCode",
        "backward",
        "price",
        "onDate",
        "atTime",
        "wallClock",
        "moment",
        "withOffset",
        "zoned",
        "took",
        "inYear",
        "legacy",
        "legacyDate",
        "calendar",
        "sqlTimestamp"
      })
  void aCursorCanHoldTheValue(String field) {
    String page =
        "{ samplesConnection(first: 1, order: {"
            + field
            + ": ASC}%s) { edges { node { id } } pageInfo { endCursor hasPreviousPage } } }";
    String cursor = db.run(page.formatted("")).all("endCursor").get(0);

    Answer second = db.run(page.formatted(", after: \"" + cursor + "\""));

    assertThat(second.all("id")).containsExactly("2");
    assertThat(second.all("hasPreviousPage")).containsExactly("true");
  }

  @Test
  void aFloatKeepsItsShortForm() {
    db.run("{ sample(id: 1) { single } }").hasData("{sample: {single: 0.1}}");
    db.run("{ samples(filters: {single: {exact: 0.1}}) { id } }").hasData("{samples: [{id: '1'}]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"legacy", "calendar", "sqlTimestamp"})
  void aLegacyTimestampShowsItsStoredWallClockWithTheJvmsOffset(String field) {
    OffsetDateTime stored = EVENING.withNano(0).atZone(ZoneId.systemDefault()).toOffsetDateTime();

    assertThat(db.run("{ sample(id: 1) { v: " + field + " } }").all("v"))
        .containsExactly(stored.toString());
    db.run(
            "{ samples(filters: {"
                + field
                + ": {exact: \""
                + stored.toInstant()
                + "\", day: {exact: 3}, hour: {exact: 23}}}) { id } }")
        .hasData("{samples: [{id: '1'}]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wallClock", "moment", "withOffset", "zoned"})
  void thePartsOfADateTimeDoNotDependOnAnyTimeZone(String field) {
    for (String part :
        List.of(
            "year: {exact: 2021}",
            "isoYear: {exact: 2020}",
            "week: {exact: 53}",
            "quarter: {exact: 1}",
            "month: {exact: 1}",
            "day: {exact: 3}",
            "weekDay: {exact: 1}",
            "isoWeekDay: {exact: 7}",
            "hour: {exact: 23}",
            "minute: {exact: 30}",
            "second: {exact: 15}",
            "date: {exact: \"2021-01-03\", day: {exact: 3}}",
            "time: {gt: \"23:30:15\", lt: \"23:30:16\", second: {exact: 15}}")) {
      assertThat(db.run("{ samples(filters: {" + field + ": {" + part + "}}) { id } }").all("id"))
          .as(part)
          .containsExactly("1");
    }
  }

  @Test
  void readsLargeObjects() {
    Answer answer = db.run("{ sample(id: 1) { essay picture clob blob } }");

    answer.hasData(
        "{sample: {essay: '"
            + "ß".repeat(70_000)
            + "', picture: 'AQI=', clob: 'text', blob: 'Aw=='}}");
    assertThat(db.run("{ samples(filters: {essay: {isNull: true}}) { id } }").all("id"))
        .containsExactly("2");
    assertThat(db.typeOf("SampleOrder.essay")).isNull();
  }

  @Test
  void readsJsonColumnsAsJson() {
    db.run("{ samples { document rawJson } }")
        .hasData(
            "{samples: [{document: {a: [1, {b: true}]}, rawJson: {n: 1.5}}, {document: null, rawJson: null}]}");
  }

  @Test
  void readsListsThatAreStoredInOneColumn() {
    db.run("{ sample(id: 1) { words counts totals } }")
        .hasData("{sample: {words: ['x', 'y'], counts: [3, 4], totals: [5]}}");
    db.run("{ samples { names } }").hasData("{samples: [{names: ['n', 'm']}, {names: null}]}");
    db.run("{ samples { counts } }").hasData("{samples: [{counts: [3, 4]}, {counts: null}]}");
  }

  @Test
  void aConvertedValueOffersOnlyEquality() {
    db.run("{ samples(filters: {backward: {contains: \"ab\"}}) { id } }")
        .hasError("GRAPHQL_VALIDATION_FAILED", "contains");
  }

  @Test
  void aScalarsOwnMessageReachesTheClient() {
    db.run("{ samples(filters: {price: {exact: \"12\"}}) { id } }")
        .hasError("BAD_USER_INPUT", "it has to start with EUR");
    db.run("query($p: Money) { samples(filters: {price: {exact: $p}}) { id } }", "{p: 12}")
        .hasError("BAD_USER_INPUT", "Money");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-01-03T23:30",
        "2021-01-03 23:30:00",
        "2021-01-03T23:30:00.000Z",
        "2021-01-04T01:30+02:00",
        "2021-01-04t01:30:00+0200",
        "2021-01-03 18:30:00 -05",
        " 2021-01-03T23:30z "
      })
  void takesIsoDateTimesAsClientsSendThem(String written) {
    String range =
        "{ samples(filters: {wallClock: {gte: \""
            + written
            + "\"}, NOT: {wallClock: {lt: \""
            + written
            + "\"}}, atTime: {exact: \"23:30\"}}) { id } }";

    db.run(range).hasData("{samples: [{id: '1'}]}");
    assertThat(ValueTypes.LOCAL_DATE_TIME.read(written))
        .isEqualTo(LocalDateTime.parse("2021-01-03T23:30"));
  }

  @Test
  void refusesAmbiguousAndImpossibleValuesWithTheFormExpected() {
    db.run("{ samples(filters: {onDate: {exact: \"03/04/2021\"}}) { id } }")
        .hasError("BAD_USER_INPUT", "2021-01-31", "03/04/2021");
    db.run(
            "query($d: Date) { samples(filters: {onDate: {exact: $d}}) { id } }",
            "{d: '2021-02-30'}")
        .hasError("BAD_USER_INPUT", "2021-01-31");
    db.run("{ samples(filters: {onDate: {exact: \"2021-01-03T10:00\"}}) { id } }")
        .hasError("BAD_USER_INPUT");
    db.run("{ samples(filters: {moment: {gt: \"2021-01-03T10:00\"}}) { id } }")
        .hasError("BAD_USER_INPUT", "with an offset");
    db.run("{ samples(filters: {fine: {gt: \"1e999999999\"}}) { id } }").hasError("BAD_USER_INPUT");
    db.run("{ samples(filters: {big: {gt: \"1,5\"}}) { id } }")
        .hasError("BAD_USER_INPUT", "whole number");
    db.run("{ samples(filters: {tiny: {exact: 1000}}) { id } }").hasError("BAD_USER_INPUT", "127");
  }

  private static void store(EntityManager entityManager) {
    Sample sample = new Sample();
    sample.id = 1;
    sample.tiny = -3;
    sample.small = 300;
    sample.big = 9_007_199_254_740_993L;
    sample.single = 0.1f;
    sample.ratio = 0.1;
    sample.huge = new BigInteger("123456789012345678901234567890");
    sample.fine = new BigDecimal("1e-8");
    sample.letter = 'é';
    sample.done = true;
    sample.token = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
    sample.bytes = new byte[] {1, 2, -1};
    sample.currency = Currency.getInstance("EUR");
    sample.language = Locale.UK;
    sample.byName = Sample.Size.LARGE;
    sample.byOrdinal = Sample.Size.LARGE;
    sample.byCode = Sample.Size.LARGE;
    sample.backward = "abc";
    sample.words = List.of("x", "y");
    sample.price = new Sample.Money(1250);
    storeTimes(sample);
    storeBulk(sample);
    entityManager.persist(sample);
    Sample empty = new Sample();
    empty.id = 2;
    entityManager.persist(empty);
  }

  private static void storeTimes(Sample sample) {
    sample.onDate = EVENING.toLocalDate();
    sample.atTime = LocalTime.of(23, 30);
    sample.wallClock = EVENING;
    sample.moment = MOMENT;
    sample.withOffset = MOMENT.atOffset(ZoneOffset.ofHours(5));
    sample.zoned = MOMENT.atZone(ZoneId.of("America/Lima"));
    sample.took = Duration.ofMinutes(90);
    sample.inYear = Year.of(1999);
    sample.sqlTimestamp = Timestamp.valueOf(EVENING.withNano(0));
    sample.sqlDate = java.sql.Date.valueOf(EVENING.toLocalDate());
    sample.sqlTime = java.sql.Time.valueOf(EVENING.toLocalTime());
    sample.legacy = new Date(sample.sqlTimestamp.getTime());
    sample.legacyDate = sample.legacy;
    sample.legacyTime = new Date(sample.sqlTime.getTime());
    sample.calendar = new Calendar.Builder().setInstant(sample.legacy).build();
    sample.calendarDate = sample.calendar;
  }

  private static void storeBulk(Sample sample) {
    sample.essay = "ß".repeat(70_000);
    sample.picture = new byte[] {1, 2};
    try {
      sample.clob = new SerialClob("text".toCharArray());
      sample.blob = new SerialBlob(new byte[] {3});
    } catch (SQLException impossible) {
      throw new AssertionError(impossible);
    }
    sample.document = Map.of("a", List.of(1, Map.of("b", true)));
    sample.rawJson = "{\"n\": 1.5}";
    sample.names = new String[] {"n", "m"};
    sample.counts = new int[] {3, 4};
    sample.totals = List.of(5L);
  }
}
