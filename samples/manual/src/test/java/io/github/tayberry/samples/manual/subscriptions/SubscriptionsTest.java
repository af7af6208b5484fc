package io.github.tayberry.samples.manual.subscriptions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.samples.manual.support.FirstResponse;
import io.github.tayberry.test.TestClient;
import jakarta.persistence.EntityManagerFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SubscriptionsTest {
  @AutoClose final EntityManagerFactory factory = Database.open("subscriptions", Fruit.class);
  final Api api = OrchardApi.builder(factory).resolvers(new Orchard()).build();

  @Test
  void thePageIsTrue() {
    Examples.of("subscriptions.md", Orchard.class).runOn(api);
  }

  @Test
  void anAnnouncedDeletionIsAnEvent() {
    FirstResponse event =
        FirstResponse.to(api, GraphQLRequest.of("subscription { fruitDeleted { name } }"));
    long id = 100;

    api.write(
        RequestContext.empty(),
        (entityManager, changes) -> {
          Fruit fruit = entityManager.find(Fruit.class, id);
          changes.deleted(fruit); // before it is removed
          entityManager.remove(fruit);
          return null;
        });

    assertThat(event.json()).isEqualTo("{\"data\":{\"fruitDeleted\":{\"name\":\"fig\"}}}");
  }

  @Test
  void aPublishersItemIsAnEvent() {
    FirstResponse event =
        FirstResponse.to(api, GraphQLRequest.of("subscription { ripened { ripe } }"));

    TestClient.of(api, factory).execute("mutation { ripen(id: 100) }").assertNoErrors();

    assertThat(event.json()).isEqualTo("{\"data\":{\"ripened\":{\"ripe\":true}}}");
  }
}
