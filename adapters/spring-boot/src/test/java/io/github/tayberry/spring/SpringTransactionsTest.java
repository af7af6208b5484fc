package io.github.tayberry.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

class SpringTransactionsTest {
  @Test
  void anEventsRulesRunWithTheSubscribersSecurityContextOutsideAnyTransaction() {
    EntityManagerFactory unused =
        (EntityManagerFactory)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EntityManagerFactory.class},
                (factory, method, arguments) -> null);
    Transactions transactions = new SpringTransactions(unused, new JpaTransactionManager());
    Authentication ann = new TestingAuthenticationToken("ann", "");
    SecurityContextHolder.getContext().setAuthentication(ann);
    RequestContext subscriber =
        RequestContext.empty()
            .with(ContextSnapshot.class, ContextSnapshotFactory.builder().build().captureAll());
    SecurityContextHolder.clearContext();
    Supplier<Authentication> current = () -> SecurityContextHolder.getContext().getAuthentication();

    assertThat(transactions.onBehalfOf(subscriber, current)).isSameAs(ann);
    assertThat(current.get()).isNull();
  }
}
