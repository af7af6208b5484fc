package io.github.tayberry.it.reads;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Select;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.List;
import org.hibernate.annotations.SQLRestriction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Children are found by their foreign key wherever that gives the same rows as a join. */
class ForeignKeysTest {
  @RegisterExtension
  static final Fixture depot =
      new Fixture(DepotApi::builder, Rack.class, Crate.class).withData(ForeignKeysTest::stock);

  @Test
  void readsPlainChildrenWithoutTheirParentsTable() {
    Answer answer = depot.run("{ racks { crates { weight } } }").ranStatements(2);

    assertThat(weights(answer)).containsExactly(5, 15, 25, 15, 35);
    assertThat(answer.statements().get(1)).doesNotContainIgnoringCase("join");
  }

  @Test
  void joinsTheParentWhenAConditionReadsIt() {
    Answer answer =
        depot.run(
            """
            { racks { tooHeavyPaginated(pagination: {limit: 1}) { totalCount results { weight } } } }
            """);

    assertThat(weights(answer)).containsExactly(15, 35);
    assertThat(answer.all("totalCount")).containsExactly("2", "1", "0");
    assertThat(weights(depot.run("{ racks { tooHeavy { weight } } }"))).containsExactly(15, 25, 35);
  }

  @Test
  void keepsARestrictionOnTheCollection() {
    assertThat(weights(depot.run("{ racks { lightCrates { weight } } }")))
        .containsExactly(5, 15, 15);
  }

  private static List<Integer> weights(Answer answer) {
    return answer.all("weight").stream().map(Integer::valueOf).toList();
  }

  private static void stock(EntityManager entityManager) {
    List<List<Integer>> weights = List.of(List.of(5, 15, 25), List.of(15, 35), List.of());
    for (int number = 1; number <= weights.size(); number++) {
      Rack rack = new Rack();
      rack.id = number;
      rack.capacity = 10 * number;
      entityManager.persist(rack);
      for (int weight : weights.get(number - 1)) {
        Crate crate = new Crate();
        crate.id = 100 * number + weight;
        crate.weight = weight;
        crate.rack = rack;
        entityManager.persist(crate);
      }
    }
  }
}

@GraphQLApi(types = {Rack.class, Crate.class})
final class Depot {}

@Entity
@GraphQLType(allFields = true)
class Rack {
  @Id Integer id;
  int capacity;

  @OneToMany(mappedBy = "rack")
  List<Crate> crates;

  @OneToMany(mappedBy = "rack")
  @SQLRestriction("weight < 20")
  List<Crate> lightCrates;

  @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
  static Select<Crate> tooHeavy(RackPaths rack) {
    return rack.crates().where(crate -> crate.weight().minus(rack.capacity()).gt(0));
  }
}

@Entity
@GraphQLType(allFields = true)
class Crate {
  @Id Integer id;
  int weight;
  @ManyToOne Rack rack;
}
