package io.github.tayberry.it.limits;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.GraphQLWrites.Mutation;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Hql;
import io.github.tayberry.query.NumberExpression;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

/** Crates that hold crates. Crate 1 holds 2, 3 and 4. */
@GraphQLApi(packages = "io.github.tayberry.it.limits")
final class Depot {
  private Depot() {}

  @Entity(name = "Crate")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "label"},
      mutations = {Mutation.CREATE, Mutation.UPDATE, Mutation.UPDATE_MANY, Mutation.UPDATE_WHERE})
  static class Crate {
    @Id int id;
    String label;
    @ManyToOne Crate holder;

    @OneToMany(mappedBy = "holder")
    List<Crate> crates = new ArrayList<>();

    void setId(int id) {
      this.id = id;
    }

    void setLabel(String label) {
      this.label = label;
    }

    /** Works on PostgreSQL only. */
    @GraphQLField
    static NumberExpression<Integer> nap(CratePaths crate) {
      return Hql.integer("cast(sql('(select ? from pg_sleep(60))', {0}) as Integer)", crate.id());
    }
  }

  /** Works on PostgreSQL only. */
  @GraphQLQuery
  static int ownNap(EntityManager entityManager) {
    return entityManager.createNativeQuery("select 1 from pg_sleep(60)").getResultList().size();
  }

  @GraphQLMutation
  static int dawdle(EntityManager entityManager) throws InterruptedException {
    entityManager.find(Crate.class, 1).label = "late";
    Thread.sleep(1_100);
    return 1;
  }

  static Fixture fixture() {
    return new Fixture(DepotApi::builder, Crate.class)
        .withData(
            entityManager -> {
              for (int id = 1; id <= 4; id++) {
                Crate crate = new Crate();
                crate.id = id;
                crate.label = "old";
                crate.holder = id == 1 ? null : entityManager.find(Crate.class, 1);
                entityManager.persist(crate);
              }
            });
  }
}
