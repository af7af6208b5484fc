package io.github.tayberry.it.mapping.inheritance;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.schema.GraphQLInterfaceType;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.EntityManager;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds under every inheritance strategy. Row 6 is a cat that the rule on cats hides. */
public abstract class InheritanceContract {
  private final Fixture db;

  protected InheritanceContract(Fixture db) {
    this.db = db;
  }

  @MappedSuperclass
  public abstract static class KeeperColumns<A> {
    @Id int id;

    @ManyToOne
    @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    A favourite;

    @OneToMany(mappedBy = "keeper")
    List<A> animals = new ArrayList<>();
  }

  @MappedSuperclass
  public abstract static class AnimalColumns<K> {
    @Id int id;
    String name;
    String chip = "secret";
    @ManyToOne K keeper;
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

  protected static <K extends KeeperColumns<A>, A extends AnimalColumns<K>> void store(
      EntityManager entityManager, Supplier<K> newKeeper, List<Supplier<A>> newAnimals) {
    List<K> keepers = Stream.generate(newKeeper).limit(3).toList();
    for (int index = 0; index < keepers.size(); index++) {
      keepers.get(index).id = index + 1;
      entityManager.persist(keepers.get(index));
    }
    List<A> animals = newAnimals.stream().map(Supplier::get).toList();
    for (int index = 0; index < animals.size(); index++) {
      A animal = animals.get(index);
      animal.id = index + 1;
      animal.name = "a" + animal.id;
      animal.keeper = keepers.get(0);
      entityManager.persist(animal);
    }
    keepers.get(0).favourite = animals.get(2);
    keepers.get(1).favourite = animals.get(5);
  }
}
