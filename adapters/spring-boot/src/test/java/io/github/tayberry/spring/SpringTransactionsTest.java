package io.github.tayberry.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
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
    Transactions transactions = new SpringTransactions(unused, new JpaTransactionManager(), true);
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

  @Test
  void aPlainReadCanGoWithoutATransaction() {
    List<String> calls = new ArrayList<>();
    EntityManager session =
        (EntityManager)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EntityManager.class},
                (proxy, method, arguments) -> {
                  calls.add(method.getName());
                  return null;
                });
    EntityManagerFactory factory =
        (EntityManagerFactory)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EntityManagerFactory.class},
                (proxy, method, arguments) ->
                    method.getName().equals("createEntityManager") ? session : null);
    // This manager has no factory, so it fails wherever it is asked for a transaction.
    Transactions transactions = new SpringTransactions(factory, new JpaTransactionManager(), false);

    String read =
        transactions.run(Transactions.Mode.PLAIN_READ, RequestContext.empty(), opened -> "rows");

    assertThat(read).isEqualTo("rows");
    assertThat(calls).containsExactly("close");
    assertThatThrownBy(
            () ->
                transactions.run(Transactions.Mode.READ, RequestContext.empty(), opened -> "rows"))
        .hasMessageContaining("No EntityManagerFactory");
  }
}
