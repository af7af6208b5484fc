package io.github.tayberry.it.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.OrderField;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Hql;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.TextExpression;
import io.github.tayberry.query.TimeExpression;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderColumn;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cursors over values that do not come back from the database as it compares them. */
@GraphQLApi(types = {AwkwardOrdersTest.Lap.class, AwkwardOrdersTest.Race.class})
class AwkwardOrdersTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(AwkwardOrdersTestApi::builder, Lap.class, Race.class)
          .withData(AwkwardOrdersTest::store);

  enum Flag {
    GREEN,
    RED {
      @Override
      public String toString() {
        return "stop";
      }
    }
  }

  /** Laps 2 and 4 tie in everything, as do 1 and 3, whose values are greater. */
  @Entity(name = "Lap")
  @GraphQLType(
      allFields = true,
      aggregates = true,
      queries = {Form.PAGINATED, Form.CONNECTION})
  static class Lap {
    @Id long id;
    int points;
    float speed;
    double drift;
    LocalDateTime began;

    @Column(columnDefinition = "time(6)")
    LocalTime split;

    @Column(nullable = false)
    Flag flag;

    @OrderField
    static TimeExpression<LocalTime> clock(LapPaths lap) {
      return lap.began().time();
    }

    @OrderField
    static NumberExpression<Float> boosted(LapPaths lap) {
      return lap.speed().times(1.1f);
    }

    @OrderField
    static NumberExpression<Double> third(LapPaths lap) {
      return lap.points().dividedBy(3.0);
    }

    @OrderField
    static NumberExpression<Double> mean(LapPaths lap) {
      return LapPaths.select()
          .where(other -> other.id().gt(lap.points().asLong().minus(1L)))
          .avg(LapPaths::points);
    }

    @OrderField
    static NumberExpression<Integer> prize(LapPaths lap) {
      return Hql.integer("case when {0} then {1} else {2} end", lap.points().eq(1), 5, 7);
    }

    @OrderField
    static TextExpression grade(LapPaths lap) {
      return Hql.text("case when {0} then {1} else {2} end", lap.points().eq(1), "a", "b");
    }
  }

  @Entity(name = "Race")
  @GraphQLType(allFields = true)
  static class Race {
    @Id long id;

    @ManyToMany
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.CONNECTION}))
    List<Lap> laps = new ArrayList<>();

    @ManyToMany
    @OrderColumn
    @JoinTable(name = "replays")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.CONNECTION}))
    List<Lap> replays = new ArrayList<>();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {clock: ASC}              ; 2413
          {clock: DESC}             ; 1324
          {split: ASC}              ; 2413
          {split: DESC}             ; 1324
          {boosted: ASC}            ; 2413
          {boosted: DESC}           ; 1324
          {third: ASC}              ; 2413
          {third: DESC}             ; 1324
          {mean: ASC}               ; 1324
          {mean: DESC}              ; 2413
          {prize: ASC}              ; 2413
          {grade: DESC}             ; 1324
          {flag: ASC}               ; 2413
          {flag: DESC, id: DESC}    ; 3142
          {points: DESC, flag: ASC, prize: ASC} ; 1324
          """)
  void aWalkYieldsEachRowOnce(String order, String ids) {
    assertThat(walk("{ lapsConnection%s }", order)).as("at the root").isEqualTo(ids);
    assertThat(walk("{ race(id: 1) { lapsConnection%s } }", order)).as("nested").isEqualTo(ids);
  }

  @Test
  void aRowThatACollectionHoldsManyTimesHidesNoOther() {
    assertThat(walk("{ race(id: 1) { replaysConnection%s } }", "{id: ASC}")).isEqualTo("1234");
  }

  @Test
  void aSumKeepsTinyDoubles() {
    Answer answer = db.run("{ lapsPaginated { aggregate { sum { drift } } } }");

    assertThat(Double.parseDouble(answer.all("drift").get(0))).isEqualTo(0x1p-88);
  }

  /** The ids on the first pages of one row each. */
  private static String walk(String document, String order) {
    StringBuilder ids = new StringBuilder();
    String after = "";
    for (boolean more = true; more && ids.length() < 9; ) {
      String field =
          "(first: 1, order: %s %s) { edges { node { id } } pageInfo { hasNextPage endCursor } }";
      Answer page = db.run(document.formatted(field.formatted(order, after)));
      page.all("id").forEach(ids::append);
      more = Boolean.parseBoolean(page.all("hasNextPage").get(0));
      after = "after: \"" + page.all("endCursor").get(0) + "\"";
    }
    return ids.toString();
  }

  private static void store(EntityManager entityManager) {
    Race race = new Race();
    race.id = 1;
    for (int id = 1; id <= 4; id++) {
      Lap lap = new Lap();
      lap.id = id;
      lap.points = 1 + id % 2;
      lap.speed = 0.3f * lap.points;
      lap.drift = 0x1p-90;
      lap.began = LocalDateTime.of(2021, 1, 1, 10, 0, 0, 123_450_000 + 1_000 * lap.points);
      lap.flag = lap.points == 1 ? Flag.GREEN : Flag.RED;
      entityManager.persist(lap);
      race.laps.add(lap);
      race.replays.add(lap);
    }
    for (int copy = 0; copy < 5; copy++) {
      race.replays.add(race.laps.get(1));
    }
    entityManager.persist(race);
    entityManager.flush();
    // Hibernate itself would store only milliseconds.
    entityManager
        .createNativeQuery("update Lap set split = cast(began as time(6))")
        .executeUpdate();
  }
}
