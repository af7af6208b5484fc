package io.github.tayberry.it.models.columns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.net.InetAddress;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hibernate.Length;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns that hold more, or other things, than their attributes show. */
@GraphQLApi(packages = "io.github.tayberry.it.models.columns", longAsText = true)
class OddColumnsTest {
  enum Kind {
    WORK,
    PLAY
  }

  /** Reads "a" and "A" alike. */
  static class Capitals implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String value) {
      return value;
    }

    @Override
    public String convertToEntityAttribute(String text) {
      return text == null ? null : text.toUpperCase(Locale.ROOT);
    }
  }

  /** Reads null as false. */
  static class YesNo implements AttributeConverter<Boolean, String> {
    @Override
    public String convertToDatabaseColumn(Boolean value) {
      return Boolean.TRUE.equals(value) ? "Y" : "N";
    }

    @Override
    public Boolean convertToEntityAttribute(String text) {
      return "Y".equals(text);
    }
  }

  static class Kinds implements AttributeConverter<EnumSet<Kind>, String> {
    @Override
    public String convertToDatabaseColumn(EnumSet<Kind> kinds) {
      return kinds == null ? null : kinds.stream().map(Kind::name).collect(joining(","));
    }

    @Override
    public EnumSet<Kind> convertToEntityAttribute(String text) {
      return text == null
          ? null
          : EnumSet.copyOf(Stream.of(text.split(",", -1)).map(Kind::valueOf).toList());
    }
  }

  @Converter(autoApply = true)
  static class Words implements AttributeConverter<List<String>, String> {
    @Override
    public String convertToDatabaseColumn(List<String> words) {
      return words == null ? null : String.join(" ", words);
    }

    @Override
    public List<String> convertToEntityAttribute(String text) {
      return text == null ? null : List.of(text.split(" ", -1));
    }
  }

  @Converter(autoApply = true)
  static class Seconds implements AttributeConverter<Duration, Long> {
    @Override
    public Long convertToDatabaseColumn(Duration length) {
      return length == null ? null : length.toSeconds();
    }

    @Override
    public Duration convertToEntityAttribute(Long seconds) {
      return seconds == null ? null : Duration.ofSeconds(seconds);
    }
  }

  @Entity(name = "Task")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.CONNECTION})
  @GraphQLWrites(
      fields = {"kinds", "big"},
      mutations = GraphQLWrites.Mutation.UPDATE)
  static class Task {
    @Id Integer id;

    @Convert(converter = YesNo.class)
    Boolean urgent;

    @Convert(converter = Capitals.class)
    String code;

    @Column(columnDefinition = "float4")
    Double share;

    @Convert(converter = Kinds.class)
    EnumSet<Kind> kinds;

    List<String> words;
    Duration took;

    @Column(columnDefinition = "numeric(10, 3)")
    Integer rounded;

    @Column(name = "is_true")
    String TRUE;

    @Column(columnDefinition = "timestamp(0) null")
    LocalDate due;

    Long big;

    @Column(length = Length.LONG32)
    String body;

    @JdbcTypeCode(SqlTypes.LONGVARCHAR)
    String notes;

    InetAddress host;

    void setKinds(EnumSet<Kind> kinds) {
      this.kinds = kinds;
    }

    void setBig(Long big) {
      this.big = big;
    }
  }

  @Entity(name = "Entry")
  @GraphQLType(allFields = true)
  static class Entry {
    @Id Integer id;

    @Enumerated(EnumType.STRING)
    @Column(columnDefinition = "varchar(20)")
    Kind kind;

    String title;
    @ManyToOne Entry parent;
  }

  @RegisterExtension
  static final Fixture db =
      new Fixture(OddColumnsTestApi::builder, Task.class, Entry.class, Words.class, Seconds.class);

  @BeforeAll
  static void store() {
    db.sql(
        "insert into Task (id, urgent, share, kinds, words, took, big, body, notes) values (1, 'Y', 0.1, 'PLAY,WORK', 'a b', 60, 9007199254740993, 'Hello', 'Hello')",
        "insert into Task (id, urgent, share, took, big) values (2, 'Y', 0.1, 5, 9007199254740992), (3, null, 0.3, 5, 1), (4, null, 0.3, null, 1), (5, 'N', 0.7, 60, 1), (6, 'Y', null, 7, 1)",
        "update Task set code = case when id in (1, 4) then 'a' when id = 2 then 'B' else 'A' end",
        "drop table Entry",
        "create table Entry (id integer primary key, kind varchar(20), title varchar(20), parent_id integer)",
        "insert into Entry values (1, 'RETIRED', 'old', null), (2, 'WORK', 'new', 1)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "urgent: ASC",
        "urgent: DESC",
        "share: ASC",
        "share: DESC",
        "took: ASC",
        "code: ASC",
        "code: DESC",
        "big: DESC"
      })
  void cursorWalkGivesEachRowOnceAndInOrder(String order) {
    List<String> walked = new ArrayList<>();
    for (String after = "null"; walked.size() < 9; ) {
      Answer page =
          db.run(
              "{ tasksConnection(order: {%s}, first: 1, after: %s) { edges { cursor node { id } } } }"
                  .formatted(order, after));
      if (page.all("id").isEmpty()) {
        break;
      }
      walked.addAll(page.all("id"));
      after = '"' + page.all("cursor").get(0) + '"';
    }
    assertThat(walked)
        .hasSize(6)
        .isEqualTo(db.run("{ tasks(order: {%s}) { id } }".formatted(order)).all("id"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"due: ASC", "due: DESC", "rounded: ASC", "rounded: DESC"})
  void cursorThatWouldRoundItsValueIsRefused(String order) {
    db.sql("update Task set due = '2021-03-04 12:00:00', rounded = 0.4");
    String page =
        "{ tasksConnection(order: {"
            + order
            + "}, first: 1, after: AFTER) { pageInfo { endCursor } } }";
    String cursor = db.run(page.replace("AFTER", "null")).all("endCursor").get(0);
    db.run(page.replace("AFTER", '"' + cursor + '"'))
        .hasError("BAD_USER_INPUT", "repeat or miss rows");
  }

  @Test
  void releasedCursorOverAConverterStillLeadsOn() {
    // Version 0.1.0 wrote the attribute's value, where the stored one now stands.
    String now =
        db.run("{ tasksConnection(order: {urgent: ASC}, first: 1) { edges { cursor } } }")
            .all("cursor")
            .get(0);
    String released =
        new String(Base64.getUrlDecoder().decode(now), UTF_8)
            .replace("\"k2\"", "\"k1\"")
            .replace("[\"N\"]", "false");
    assertThat(released).matches("\\[\"k1\",\"[^\"]+\",false,5]");
    String cursor =
        Base64.getUrlEncoder().withoutPadding().encodeToString(released.getBytes(UTF_8));
    assertThat(
            db.run(
                    "{ tasksConnection(order: {urgent: ASC}, first: 1, after: \""
                        + cursor
                        + "\") { edges { node { id } } } }")
                .all("id"))
        .containsExactly("1");
  }

  @Test
  void attributeMayBeNamedAsALiteralIs() {
    db.run("{ tasks(filters: {id: {exact: 1}, TRUE: {isNull: true}}) { TRUE } }")
        .hasData("{tasks: [{TRUE: null}]}");
  }

  @Test
  void longTextHasEveryLookup() {
    assertThat(
            db.run(
                    "{ tasks(filters: {body: {iContains: \"ELL\"}, notes: {iExact: \"hello\"}}) { id } }")
                .all("id"))
        .containsExactly("1");
  }

  @Test
  void enumSetIsAListOfItsConstants() {
    db.run("{ tasks(filters: {id: {exact: 1}}) { kinds } }")
        .hasData("{tasks: [{kinds: ['WORK', 'PLAY']}]}");
    db.run("mutation { updateTask(data: {id: 2, kinds: [PLAY]}) { kinds } }")
        .hasData("{updateTask: {kinds: ['PLAY']}}");
  }

  @Test
  void converterThatAppliesByItselfIsFollowed() {
    db.run("{ tasks(filters: {took: {gt: \"PT10S\"}}) { id words took } }")
        .hasData(
            "{tasks: [{id: '1', words: ['a', 'b'], took: 'PT1M'}, {id: '5', words: null, took: 'PT1M'}]}");
  }

  @Test
  void longIsSentAsTextAndStillCompared() {
    db.run("{ tasks(filters: {big: {gt: \"9007199254740992\"}}) { big } }")
        .hasData("{tasks: [{big: '9007199254740993'}]}");
  }

  @Test
  void addressIsText() throws Exception {
    InetAddress address = InetAddress.getByAddress(new byte[] {10, 0, 0, 1});
    db.write(
        session ->
            session
                .createQuery("update Task set host = :host where id = 3")
                .setParameter("host", address)
                .executeUpdate());
    db.run("{ tasks(filters: {host: {exact: \"10.0.0.1\"}}) { id host } }")
        .hasData("{tasks: [{id: '3', host: '10.0.0.1'}]}");
    db.run("{ tasks(filters: {host: {exact: \"localhost\"}}) { id } }").hasError("BAD_USER_INPUT");
  }

  @Test
  void valueThatJavaCannotReadFailsItsOwnFieldAlone() {
    Answer answer =
        db.run("{ entries { kind title parent { kind title } } }")
            .hasError("UNREADABLE_VALUE")
            .hasPartialData(
                "{entries: [{kind: null, title: 'old', parent: null}, {kind: 'WORK', title: 'new', parent: {kind: null, title: 'old'}}]}");
    assertThat(answer.at("/errors").findValues("path").toString())
        .isEqualTo("[[\"entries\",0,\"kind\"], [\"entries\",1,\"parent\",\"kind\"]]");
  }
}
