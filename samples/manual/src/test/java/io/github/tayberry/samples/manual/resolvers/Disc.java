package io.github.tayberry.samples.manual.resolvers;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Parent;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@GraphQLType(allFields = true)
class Disc {
  @Id Long id;
  String title;
  int minutes;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  Band band;

  @GraphQLField
  static String label(@Parent("band.name") String band, @Parent("minutes") int minutes) {
    return band + "/" + minutes;
  }

  @GraphQLField(reads = "band")
  String getCredit() {
    return band.getName() + ": " + title;
  }
}
