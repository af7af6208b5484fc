package io.github.tayberry.it.mapping.inheritance;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.schema.GraphQLInterfaceType;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds under every inheritance strategy. Row 6 is a cat that the rule on cats hides. */
abstract class InheritanceContract {
  private final Fixture db;
  private final List<String> words;

  /** The words show the strategy in SQL: a subclass's own table, and a union of tables. */
  InheritanceContract(Fixture db, String... words) {
    this.db = db;
    this.words = List.of(words);
  }

  @Test
  void theStrategyIsInForce() {
    String sql = db.run("{ animals { name ... on Cat { lives } } }").statements().get(0);

    assertThat(Stream.of("Cat", "union").filter(word -> sql.contains(" " + word))).isEqualTo(words);
  }

  @Test
  void eachRowHasItsOwnTypeOrThatOfItsNearestExposedAncestor() {
    assertThat(db.run("{ animals { __typename } }").ranStatements(1).all("__typename"))
        .containsExactly("OtherAnimal", "OtherDog", "Puppy", "Cat", "OtherAnimal");
    assertThat(db.api().schema().getType("Animal")).isInstanceOf(GraphQLInterfaceType.class);
    assertThat(Stream.of("OtherAnimal.water", "Puppy.chip", "Dog.chip").map(db::typeOf))
        .containsOnlyNulls();
  }

  @Test
  void readsTheFieldsOfSubtypesInTheSameStatement() {
    db.run(
            "{ animals { name ... on Dog { breed walker { id } } ... on Puppy { weeks } ... on Cat { lives } } }")
        .ranStatements(1)
        .hasData(
            """
        {animals: [{name: 'a1'}, {name: 'a2', breed: 'collie', walker: null}, {name: 'a3', breed: 'collie', walker: null, weeks: 8},
          {name: 'a4', lives: 9}, {name: 'a5'}]}""");
  }

  @Test
  void plansRelationsOfAllSubtypesInAFixedNumberOfStatements() {
    Answer answer =
        db.run(
            "{ keepers { animals { keeper { animals(pagination: {offset: 3, limit: 1}) { ... on Cat { lives } } } ... on Dog { tricks } } } }");

    assertThat(answer.ranStatements(4).all("lives")).hasSize(5).containsOnly("9");
    assertThat(answer.at("/data").findValues("tricks"))
        .hasSize(2)
        .allSatisfy(tricks -> assertThat(tricks.toString()).isEqualTo("[\"sit\"]"));
  }

  @Test
  void aToOneResolvesToItsSubtype() {
    db.run("{ keepers { favourite { __typename ... on Puppy { weeks } } } }")
        .ranStatements(1)
        .hasData(
            "{keepers: [{favourite: {__typename: 'Puppy', weeks: 8}}, {favourite: null}, {favourite: null}]}");
  }

  @Test
  void aSubtypesRootFieldsSeeOnlyItsRowsAndInheritFilters() {
    assertThat(
            db.run(
                    "{ dogs(filters: {name: {startsWith: \"a\"}, breed: {exact: \"collie\"}}, order: {name: DESC}) { id } }")
                .all("id"))
        .containsExactly("3", "2");
    db.run("{ dog(id: 4) { id } puppy(id: 3) { name keeper { id } tricks } }")
        .hasData("{dog: null, puppy: {name: 'a3', keeper: {id: '1'}, tricks: ['sit']}}");
  }

  @Test
  void aSubtypesRuleHoldsWhenItsRowsAreReachedAsTheBaseType() {
    db.run(
            "{ animal(id: 6) { id } cats { id } keepers(filters: {animals: {id: {exact: 6}}}) { id } }")
        .hasData("{animal: null, cats: [{id: '4'}], keepers: []}");
  }
}
