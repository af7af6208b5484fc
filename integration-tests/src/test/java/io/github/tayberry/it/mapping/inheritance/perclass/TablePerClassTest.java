package io.github.tayberry.it.mapping.inheritance.perclass;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.mapping.inheritance.InheritanceContract;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(packages = "io.github.tayberry.it.mapping.inheritance.perclass")
class TablePerClassTest extends InheritanceContract {
  @RegisterExtension
  static final Fixture db =
      new Fixture(
              TablePerClassTestApi::builder,
              Keeper.class,
              Animal.class,
              Dog.class,
              Puppy.class,
              Cat.class,
              Fish.class)
          .withData(
              entityManager ->
                  store(
                      entityManager,
                      Keeper::new,
                      List.of(Animal::new, Dog::new, Puppy::new, Cat::new, Fish::new, Cat::new)));

  TablePerClassTest() {
    super(db);
  }

  @Entity(name = "Keeper")
  @GraphQLType(allFields = true)
  static class Keeper extends KeeperColumns<Animal> {}

  @Entity(name = "Animal")
  @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
  @GraphQLType(allFields = true, exclude = "chip")
  static class Animal extends AnimalColumns<Keeper> {}

  @Entity(name = "Dog")
  @GraphQLType(allFields = true)
  static class Dog extends Animal {
    String breed = "collie";
    @ManyToOne Keeper walker;
    @ElementCollection Set<String> tricks = new HashSet<>(Set.of("sit"));
  }

  @Entity(name = "Puppy")
  @GraphQLType(fields = "weeks")
  static class Puppy extends Dog {
    Integer weeks = 8;
  }

  @Entity(name = "Cat")
  @GraphQLType(fields = "lives")
  static class Cat extends Animal {
    Integer lives = 9;

    @RowRule
    static Condition notTheLast(CatPaths cat) {
      return cat.id().ne(6);
    }
  }

  @Entity(name = "Fish")
  static class Fish extends Animal {
    String water = "salt";
  }
}
