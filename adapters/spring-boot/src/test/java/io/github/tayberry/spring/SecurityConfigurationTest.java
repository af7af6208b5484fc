package io.github.tayberry.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Caller;
import io.github.tayberry.RequestContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.graphql.support.DefaultExecutionGraphQlRequest;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.context.SecurityContextHolder;

class SecurityConfigurationTest {
  private final DefaultListableBeanFactory beans = new DefaultListableBeanFactory();

  @AfterEach
  void signOut() {
    SecurityContextHolder.clearContext();
  }

  @Test
  void onlyAuthoritiesWithThePrefixAreRoles() {
    assertThat(callerWith("ROLE_staff", "admin", "SCOPE_read")).hasToString("ann [staff]");
  }

  @Test
  void theApplicationsPrefixAndHierarchyCount() {
    beans.registerSingleton("prefix", new GrantedAuthorityDefaults("G_"));
    beans.registerSingleton("hierarchy", RoleHierarchyImpl.fromHierarchy("G_admin > G_staff"));

    assertThat(callerWith("G_admin", "ROLE_other")).hasToString("ann [admin, staff]");
  }

  private Caller callerWith(String... authorities) {
    SecurityContextHolder.getContext()
        .setAuthentication(new TestingAuthenticationToken("ann", "", authorities));
    return new SecurityConfiguration()
        .tayberryCaller(
            beans.getBeanProvider(GrantedAuthorityDefaults.class),
            beans.getBeanProvider(RoleHierarchy.class))
        .customize(
            RequestContext.empty(),
            new DefaultExecutionGraphQlRequest("{ a }", null, null, null, "1", null))
        .caller();
  }
}
