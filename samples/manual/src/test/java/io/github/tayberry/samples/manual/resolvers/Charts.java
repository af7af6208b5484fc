package io.github.tayberry.samples.manual.resolvers;

import java.util.ArrayList;
import java.util.List;

/** Stands for a service that knows bands only by their keys. */
record Charts(List<Long> ranking) {
  List<Band> top() {
    List<Band> bands = new ArrayList<>();
    for (Long id : ranking) {
      Band band = new Band();
      band.id = id;
      bands.add(band);
    }
    return bands;
  }

  List<Integer> positionsOf(List<Long> ids) {
    return ids.stream().map(id -> ranking.indexOf(id) + 1).toList();
  }
}
