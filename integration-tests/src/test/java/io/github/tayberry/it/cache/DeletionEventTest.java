package io.github.tayberry.it.cache;

import static io.github.tayberry.GraphQLWrites.Mutation.DELETE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.WriteKind;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import io.github.tayberry.it.support.MapCache;
import io.github.tayberry.postgresql.PostgresChannel;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Cache;
import org.hibernate.annotations.CacheConcurrencyStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Another server reads a deleted row from a snapshot, which must not bring it back. */
@GraphQLApi(types = DeletionEventTest.Tin.class)
@EnabledIfSystemProperty(named = "tayberry.database", matches = "postgresql")
class DeletionEventTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(DeletionEventTestApi::builder, Tin.class)
          .withSetting("hibernate.cache.region.factory_class", new MapCache())
          .withData(entityManager -> entityManager.persist(new Tin()));

  @Entity(name = "Tin")
  @Cache(usage = CacheConcurrencyStrategy.NONSTRICT_READ_WRITE)
  @GraphQLType(allFields = true, subscriptions = WriteKind.DELETE)
  @GraphQLWrites(mutations = DELETE)
  static class Tin {
    @Id int id = 1;
    String label = "peas";

    @GraphQLField
    String shout() {
      return label + "!";
    }
  }

  @Test
  void readingTheEventLeavesTheRowOutOfTheCache() {
    try (PostgresChannel here = PostgresChannel.open(db.pool().getJdbcUrl());
        PostgresChannel there = PostgresChannel.open(db.pool().getJdbcUrl());
        Listener deleted =
            Listener.to(
                db.api(api -> api.changeChannel(here)),
                GraphQLRequest.of("subscription { tinDeleted { shout } }"))) {
      db.run(
              db.api(api -> api.changeChannel(there)),
              GraphQLRequest.of("mutation { deleteTin(data: {id: 1}) { id } }"))
          .hasNoErrors();
      deleted.next().hasData("{tinDeleted: {shout: 'peas!'}}");
      assertThat(db.<Tin>read(entityManager -> entityManager.find(Tin.class, 1))).isNull();
    }
  }
}
