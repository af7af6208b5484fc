package io.github.tayberry.samples.manual.resolvers;

import io.github.tayberry.GraphQLExtension;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.Parent;
import java.util.List;

@GraphQLExtension(Band.class)
record BandPositions(Charts charts) {
  @GraphQLField(batch = true)
  List<Integer> position(@Parent("id") List<Long> ids) {
    return charts.positionsOf(ids);
  }
}
