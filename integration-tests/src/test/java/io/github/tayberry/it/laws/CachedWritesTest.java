package io.github.tayberry.it.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Layout.Trait;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.MapCache;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.CacheMode;
import org.hibernate.FlushMode;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any write, the second-level cache has nothing that the tables do not. */
class CachedWritesTest {
  @RegisterExtension
  static final Fixture cached =
      Mappings.fixture().withSetting("hibernate.cache.region.factory_class", new MapCache());

  @ParameterizedTest
  @MethodSource("io.github.tayberry.it.laws.RandomWritesTest#seeds")
  void theCacheHasWhatTheTablesHave(int seed) {
    cached.factory().getCache().unwrap(org.hibernate.Cache.class).evictAllRegions();
    RandomWritesTest.run(
        cached,
        -seed,
        description -> {
          if (description.startsWith("mutation { deleteSofts")) {
            // As after a soft delete by hand, Hibernate cannot load a cached row that refers to it.
            cached.factory().getCache().evict(Mappings.Owner.class);
          }
          assertThat(loaded(CacheMode.NORMAL))
              .as(description)
              .containsExactlyElementsOf(loaded(CacheMode.IGNORE));
        });
  }

  /** Each entity with its members, as the application would find it. This fills the cache. */
  private List<String> loaded(CacheMode mode) {
    Tables tables = Tables.read(cached.pool());
    return cached.read(
        entityManager -> {
          SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
          session.setCacheMode(mode);
          session.setHibernateFlushMode(FlushMode.MANUAL);
          List<String> lines = new ArrayList<>();
          for (String entity : Layout.ENTITIES) {
            EntityPersister persister =
                session
                    .getFactory()
                    .getMappingMetamodel()
                    .getEntityDescriptor(Mappings.class.getName() + "$" + entity);
            for (int id : tables.ids(entity)) {
              if (Hibernate.unproxy(session.find(persister.getMappedClass(), id))
                  instanceof Mappings.Item row) {
                lines.add(
                    "%s %d: %s %s %s".formatted(entity, id, row.name, row.score, row.version));
                Layout.relationsOf(entity)
                    .forEach(
                        relation ->
                            lines.add(
                                relation
                                    + " "
                                    + id
                                    + ": "
                                    + idsIn(
                                        persister.getPropertyValue(row, relation.field()),
                                        relation,
                                        tables)));
              }
            }
          }
          return lines;
        });
  }

  private static List<Integer> idsIn(Object value, Relation relation, Tables tables) {
    Stream<?> held = value instanceof Collection<?> members ? members.stream() : Stream.of(value);
    Stream<Integer> ids =
        held.filter(Objects::nonNull)
            .map(row -> (Integer) cached.factory().getPersistenceUnitUtil().getIdentifier(row));
    if (relation.is(Trait.SINGLE)) {
      // Hibernate gives a hidden target as null or as a proxy, by how it loads the owner.
      return ids.filter(id -> tables.isVisible(relation.target(), id)).toList();
    }
    return (relation.is(Trait.ORDERED) ? ids : ids.sorted()).toList();
  }
}
