package io.github.tayberry.it.reads;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.Limits;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ManyParentsTest {
  private static final int FRUITS = 4_100;

  @RegisterExtension
  static final Fixture orchard =
      Orchard.fixture()
          .withSetting("hibernate.jdbc.batch_size", 500)
          .withData(
              entityManager -> {
                Orchard.Color red = Orchard.color(entityManager, 1, "red");
                List<Orchard.Fruit> fruits =
                    IntStream.rangeClosed(1, FRUITS)
                        .mapToObj(id -> Orchard.fruit(entityManager, id, "f" + id, red))
                        .toList();
                Orchard.market(
                    entityManager,
                    "ends",
                    fruits.get(0),
                    fruits.get(1_999),
                    fruits.get(2_000),
                    fruits.get(FRUITS - 1));
              });

  @Test
  void sendsKeysInChunksThatEveryDatabaseAccepts() {
    Answer answer =
        orchard
            .run("{ color(id: 1) { fruits { name markets { id } } } }")
            .hasNoErrors()
            .ranStatements(2 + 3);

    assertThat(answer.statements())
        .allSatisfy(
            sql -> assertThat(sql.chars().filter(each -> each == '?').count()).isLessThan(2_100));
    List<String> listed = new ArrayList<>();
    answer
        .at("/data/color/fruits")
        .forEach(
            fruit ->
                fruit.get("markets").forEach(market -> listed.add(fruit.get("name").asText())));
    assertThat(listed).containsExactly("f1", "f2000", "f2001", "f4100");
  }

  @Test
  void runsTheSameStatementsForSimilarNumbersOfParents() {
    Answer hundred = orchard.run("{ fruits { markets { id } } }").ranStatements(2);
    Answer more = orchard.run("{ fruits(pagination: {limit: 110}) { markets { id } } }");

    assertThat(more.statements().get(1)).isEqualTo(hundred.statements().get(1));
  }

  @Test
  void failsRatherThanCutsANestedListShort() {
    String document = "{ color(id: 1) { fruits { id } } }";
    Function<Integer, Answer> within =
        objects ->
            orchard.run(
                orchard.api(api -> api.limits(Limits.defaults().withResponseObjects(objects))),
                GraphQLRequest.of(document));

    assertThat(within.apply(FRUITS + 1).all("id")).hasSize(FRUITS);
    within.apply(FRUITS).hasError("LIMIT_EXCEEDED", "responseObjects");
  }
}
