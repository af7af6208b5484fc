package io.github.tayberry.it.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.MapCache;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Cache;
import org.hibernate.annotations.CacheConcurrencyStrategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(types = SecondLevelCacheTest.Jar.class)
class SecondLevelCacheTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(SecondLevelCacheTestApi::builder, Jar.class)
          .withSetting("hibernate.cache.region.factory_class", new MapCache())
          .withData(entityManager -> entityManager.persist(new Jar()));

  @Entity(name = "Jar")
  @Cache(usage = CacheConcurrencyStrategy.NONSTRICT_READ_WRITE)
  @GraphQLType(allFields = true)
  static class Jar {
    @Id int id = 1;
    String label = "jam";
  }

  @BeforeEach
  void fillTheCache() {
    db.read(entityManager -> entityManager.find(Jar.class, 1));
    assertThat(isCached()).isTrue();
  }

  @Test
  void aSnapshotReadLeavesTheCacheAlone() {
    db.run(db.api(api -> api.snapshotReads(true)), GraphQLRequest.of("{ jars { label } }"))
        .hasData("{jars: [{label: 'jam'}]}");

    assertThat(isCached()).isTrue();
  }

  @Test
  void aNativeUpdateThatNamesNoTableWouldEmptyIt() {
    db.write(
        entityManager ->
            entityManager
                .createNativeQuery("set transaction isolation level read committed")
                .executeUpdate());

    assertThat(isCached()).isFalse();
  }

  private static boolean isCached() {
    return db.factory().getCache().contains(Jar.class, 1);
  }
}
