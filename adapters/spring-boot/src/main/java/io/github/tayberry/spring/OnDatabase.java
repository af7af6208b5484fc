package io.github.tayberry.spring;

import io.github.tayberry.Api;
import io.github.tayberry.Transactions;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;

/** Matches a context that has JPA, or a bean that stands in for it. */
final class OnDatabase extends AnyNestedCondition {
  OnDatabase() {
    super(ConfigurationPhase.REGISTER_BEAN);
  }

  @ConditionalOnBean(EntityManagerFactory.class)
  static final class Jpa {}

  @ConditionalOnBean(Transactions.class)
  static final class OwnTransactions {}

  @ConditionalOnBean(Api.class)
  static final class OwnApi {}
}
