package io.github.tayberry.samples.micronaut;

import io.github.tayberry.GraphQLApi;
import io.micronaut.runtime.Micronaut;

/** The application, and the API's root. */
@GraphQLApi(types = {Fruit.class, Grafts.class})
public class Orchard {
  public static void main(String[] args) {
    Micronaut.run(Orchard.class, args);
  }
}
