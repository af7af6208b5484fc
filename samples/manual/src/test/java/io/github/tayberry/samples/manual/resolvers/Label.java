package io.github.tayberry.samples.manual.resolvers;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLArgument;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.query.Select;
import java.util.List;

@GraphQLApi(types = {Band.class, Disc.class, BandPositions.class})
record Label(Charts charts) {
  @GraphQLQuery
  static Select<Disc> longDiscs(@GraphQLArgument(defaultValue = "200") int minutes) {
    return DiscPaths.select().where(disc -> disc.minutes().gte(minutes));
  }

  @GraphQLQuery
  List<Band> charting() {
    return charts.top();
  }

  @GraphQLQuery
  static int reserve(int copies) {
    if (copies > 10) {
      throw new SoldOut();
    }
    return copies;
  }
}
