package io.github.tayberry.samples.micronaut;

import io.github.tayberry.GraphQLMutation;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;

/** A resolver that uses Micronaut's own entity manager. */
@Singleton
class Grafts {
  private final EntityManager entityManager;

  Grafts(EntityManager entityManager) {
    this.entityManager = entityManager;
  }

  @GraphQLMutation
  Fruit graft(String name) {
    Fruit fruit = new Fruit();
    fruit.setName(name);
    entityManager.persist(fruit);
    return fruit;
  }
}
