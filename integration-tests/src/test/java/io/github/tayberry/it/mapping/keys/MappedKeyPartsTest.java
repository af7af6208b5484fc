package io.github.tayberry.it.mapping.keys;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Composite keys whose parts are not stored as their Java types suggest. */
@GraphQLApi(types = {MappedKeyPartsTest.Bed.class, MappedKeyPartsTest.Pot.class})
class MappedKeyPartsTest {
  private static final int POTS = 1_100; // More than one statement takes.

  @RegisterExtension
  static final Fixture db =
      new Fixture(MappedKeyPartsTestApi::builder, Bed.class, Plant.class, Pot.class, Seed.class)
          .withData(MappedKeyPartsTest::store);

  enum Side {
    EAST,
    WEST
  }

  enum Soil {
    SAND,
    CLAY
  }

  @Embeddable
  record BedId(@Enumerated(EnumType.STRING) Side side, Soil soil) implements Serializable {}

  @Entity(name = "Bed")
  @GraphQLType(
      allFields = true,
      queries = {Form.ONE, Form.LIST, Form.CONNECTION})
  static class Bed {
    @EmbeddedId BedId id;
    String name;

    @OneToMany(mappedBy = "bed")
    List<Plant> plants = new ArrayList<>();
  }

  @Entity(name = "Plant")
  @GraphQLType(allFields = true)
  static class Plant {
    @Id int id;
    @ManyToOne Bed bed;
  }

  public static class Prefixed implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String value) {
      return value == null ? null : "#" + value;
    }

    @Override
    public String convertToEntityAttribute(String column) {
      return column == null ? null : column.substring(1);
    }
  }

  @Embeddable
  record PotId(@Convert(converter = Prefixed.class) String label, int place)
      implements Serializable {}

  @Entity(name = "Pot")
  @GraphQLType(allFields = true)
  static class Pot {
    @EmbeddedId PotId id;

    @OneToMany(mappedBy = "pot")
    List<Seed> seeds = new ArrayList<>();
  }

  @Entity(name = "Seed")
  @GraphQLType(allFields = true)
  static class Seed {
    @Id int id;
    @ManyToOne Pot pot;
  }

  @GraphQLQuery
  static List<Pot> loadedPots(EntityManager entityManager) {
    return entityManager.createQuery("from Pot p order by p.id.place", Pot.class).getResultList();
  }

  @Test
  void manyParentsWithAConvertedPartEachGetTheirOwnChildren() {
    assertThat(db.run("{ loadedPots { seeds(pagination: {limit: 1}) { id } } }").all("id"))
        .isEqualTo(IntStream.range(0, POTS).mapToObj(String::valueOf).toList());
  }

  @Test
  void childrenAreFoundByAKeyOfEnums() {
    db.run("{ beds { name plants { id } } }")
        .hasData(
            """
            {beds: [{name: 'EAST SAND', plants: [{id: '1'}]}, {name: 'EAST CLAY', plants: [{id: '2'}]},
                    {name: 'WEST SAND', plants: [{id: '3'}]}, {name: 'WEST CLAY', plants: [{id: '4'}]}]}
            """)
        .ranStatements(2);
  }

  @Test
  void idsFindTheirRows() {
    List<String> ids = db.run("{ beds { id } }").all("id");
    db.run("{ bed(id: \"%s\") { name } }".formatted(ids.get(1)))
        .hasData("{bed: {name: 'EAST CLAY'}}");
    db.run(
            "{ beds(filters: {id: {inList: [\"%s\", \"%s\"]}}) { name } }"
                .formatted(ids.get(1), ids.get(2)))
        .hasData("{beds: [{name: 'EAST CLAY'}, {name: 'WEST SAND'}]}");
  }

  @Test
  void aCursorGoesOnInsideTheKey() {
    List<String> cursors = db.run("{ bedsConnection { edges { cursor } } }").all("cursor");
    List<String> names =
        db.run(
                "{ bedsConnection(after: \"%s\") { edges { node { name } } } }"
                    .formatted(cursors.get(0)))
            .all("name");
    assertThat(names).containsExactly("EAST CLAY", "WEST SAND", "WEST CLAY");
  }

  private static void store(EntityManager entityManager) {
    for (int place = 0; place < POTS; place++) {
      Pot pot = new Pot();
      pot.id = new PotId("pot " + place, place);
      Seed seed = new Seed();
      seed.id = place;
      seed.pot = pot;
      entityManager.persist(pot);
      entityManager.persist(seed);
    }
    int plants = 0;
    for (Side side : Side.values()) {
      for (Soil soil : Soil.values()) {
        Bed bed = new Bed();
        bed.id = new BedId(side, soil);
        bed.name = side + " " + soil;
        Plant plant = new Plant();
        plant.id = ++plants;
        plant.bed = bed;
        entityManager.persist(bed);
        entityManager.persist(plant);
      }
    }
  }
}
