package io.github.tayberry.samples.manual.spring;

import io.github.tayberry.Limits;
import io.github.tayberry.federation.FederatedTracing;
import io.github.tayberry.samples.manual.Tenant;
import io.github.tayberry.spring.ApiBuilderCustomizer;
import io.github.tayberry.spring.RequestContextCustomizer;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.server.WebGraphQlRequest;

/** Only compiled. The starter's own tests run such beans. */
class Customizers {
  @Bean
  RequestContextCustomizer tenant() {
    return (context, request) ->
        request instanceof WebGraphQlRequest web
            ? context.with(Tenant.class, new Tenant(web.getHeaders().getFirst("Tenant")))
            : context;
  }

  @Bean
  ApiBuilderCustomizer shallow() {
    return builder -> builder.limits(Limits.defaults().withDepth(10));
  }

  @Bean // in Spring Boot
  RequestContextCustomizer tracing() {
    return (context, request) ->
        request instanceof WebGraphQlRequest web
            ? FederatedTracing.ifAsked(
                context, name -> Optional.ofNullable(web.getHeaders().getFirst(name)))
            : context;
  }
}
