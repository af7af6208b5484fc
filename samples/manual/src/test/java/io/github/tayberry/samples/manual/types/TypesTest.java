package io.github.tayberry.samples.manual.types;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Transactions;
import io.github.tayberry.samples.manual.Tenant;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.test.TestClient;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TypesTest {
  @AutoClose final EntityManagerFactory factory = Database.open("types", Fruit.class, Color.class);

  @Test
  void thePageIsTrue() {
    Examples.of("types.md", Orchard.class).runOn(OrchardApi.builder(factory).build());
  }

  @Test
  void sessionsAreOpenedForTheTenantAndWithTheFilter() {
    SessionFactory sessionFactory = factory.unwrap(SessionFactory.class);
    Api api =
        OrchardApi.builder(
                Transactions.local(
                    request -> {
                      Object tenant = request.get(Tenant.class).name();
                      Session session =
                          sessionFactory.withOptions().tenantIdentifier(tenant).openSession();
                      session.enableFilter("inSeason");
                      return session;
                    }))
            .build();

    TestClient north = TestClient.of(api, factory).with(Tenant.class, new Tenant("north"));

    assertThat(north.execute("{ fruits { name } }").assertNoErrors().value("fruits[*].name"))
        .isEqualTo(List.of("fig"));
  }
}
