package io.github.tayberry.samples.manual.subscriptions;

import io.github.tayberry.Changes;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLSubscription;
import jakarta.persistence.EntityManager;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;

@GraphQLApi(types = Fruit.class)
final class Orchard {
  private final SubmissionPublisher<Fruit> ripe = new SubmissionPublisher<>();

  @GraphQLSubscription
  Flow.Publisher<Fruit> ripened() {
    return ripe;
  }

  @GraphQLMutation
  void ripen(long id, EntityManager entityManager, Changes changes) {
    Fruit fruit = entityManager.find(Fruit.class, id);
    fruit.ripen();
    changes.afterCommit(() -> ripe.submit(fruit));
  }
}
