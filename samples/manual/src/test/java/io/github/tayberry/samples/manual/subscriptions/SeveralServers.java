package io.github.tayberry.samples.manual.subscriptions;

import io.github.tayberry.Api;
import io.github.tayberry.postgresql.PostgresChannel;
import jakarta.persistence.EntityManagerFactory;

/** Only compiled, since it needs PostgreSQL. The channel's own module tests it there. */
final class SeveralServers {
  private SeveralServers() {}

  static Api api(String jdbcUrl, EntityManagerFactory entityManagerFactory) {
    PostgresChannel channel = PostgresChannel.open(jdbcUrl);
    Api api = OrchardApi.builder(entityManagerFactory).changeChannel(channel).build();
    return api;
  }
}
