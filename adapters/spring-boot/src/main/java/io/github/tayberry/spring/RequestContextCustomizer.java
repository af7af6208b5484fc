package io.github.tayberry.spring;

import io.github.tayberry.RequestContext;
import org.springframework.graphql.ExecutionGraphQlRequest;

/**
 * A bean that adds to each operation's {@link RequestContext}, or replaces its caller.
 *
 * <pre>{@code
 * @Bean
 * RequestContextCustomizer tenant() {
 *   return (context, request) ->
 *       request instanceof WebGraphQlRequest web
 *           ? context.with(Tenant.class, new Tenant(web.getHeaders().getFirst("Tenant")))
 *           : context;
 * }
 * }</pre>
 *
 * @see ApiBuilderCustomizer
 */
@FunctionalInterface
public interface RequestContextCustomizer {
  /**
   * The context to go on with. Beans are called in their order, after Spring Security's caller has
   * been set.
   *
   * @param request a {@code WebGraphQlRequest}, which has the headers, over HTTP and WebSocket
   * @throws io.github.tayberry.ApiException to refuse the operation
   */
  RequestContext customize(RequestContext context, ExecutionGraphQlRequest request);
}
