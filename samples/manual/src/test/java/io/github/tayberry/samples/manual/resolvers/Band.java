package io.github.tayberry.samples.manual.resolvers;

import io.github.tayberry.Choice;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Parent;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.Select;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

@Entity
@GraphQLType(allFields = true)
class Band {
  @Id Long id;
  String name;

  @OneToMany(mappedBy = "band")
  List<Disc> discs;

  String getName() {
    return name;
  }

  @GraphQLField(nullable = Choice.NO)
  static NumberExpression<Integer> discCount(BandPaths band) {
    return band.discs().count();
  }

  @GraphQLField
  static Select<Disc> discsOver(BandPaths band, int minutes) {
    return band.discs().where(disc -> disc.minutes().gt(minutes));
  }

  /** What {@code explain} warns of. */
  @GraphQLField
  static Review review(@Parent("id") long id, EntityManager entityManager) {
    return new Review(entityManager.find(Disc.class, id));
  }
}
