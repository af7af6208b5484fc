package io.github.tayberry.it.mapping.inheritance;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One hierarchy of entities, which a mapping file lays out by any inheritance strategy. */
@GraphQLApi(packages = "io.github.tayberry.it.mapping.inheritance")
final class Zoo {
  private Zoo() {}

  @MappedSuperclass
  abstract static class KeeperColumns<A> {
    @Id int id;

    @ManyToOne
    @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    A favourite;

    @OneToMany(mappedBy = "keeper")
    List<A> animals = new ArrayList<>();
  }

  @MappedSuperclass
  abstract static class AnimalColumns<K> {
    @Id int id;
    String name;
    String chip = "secret";
    @ManyToOne K keeper;
  }

  @Entity(name = "Keeper")
  @GraphQLType(allFields = true)
  static class Keeper extends KeeperColumns<Animal> {}

  @Entity(name = "Animal")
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

  static Fixture fixture(InheritanceType strategy) {
    return new Fixture(
            ZooApi::builder,
            Keeper.class,
            Animal.class,
            Dog.class,
            Puppy.class,
            Cat.class,
            Fish.class)
        .withMapping(
            """
            <entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
              <entity class="%s" name="Animal" access="FIELD"><inheritance strategy="%s"/></entity>
            </entity-mappings>"""
                .formatted(Animal.class.getName(), strategy))
        .withData(Zoo::store);
  }

  private static void store(EntityManager entityManager) {
    List<Keeper> keepers = Stream.generate(Keeper::new).limit(3).toList();
    for (int index = 0; index < keepers.size(); index++) {
      keepers.get(index).id = index + 1;
      entityManager.persist(keepers.get(index));
    }
    List<Animal> animals =
        List.of(new Animal(), new Dog(), new Puppy(), new Cat(), new Fish(), new Cat());
    for (int index = 0; index < animals.size(); index++) {
      Animal animal = animals.get(index);
      animal.id = index + 1;
      animal.name = "a" + animal.id;
      animal.keeper = keepers.get(0);
      entityManager.persist(animal);
    }
    keepers.get(0).favourite = animals.get(2);
    keepers.get(1).favourite = animals.get(5);
  }
}
