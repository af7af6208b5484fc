package io.github.tayberry.quarkus;

import io.github.tayberry.RequestContext;
import io.github.tayberry.http.EndpointRequest;

/**
 * A bean that adds to each request's {@link RequestContext}, or replaces its caller.
 *
 * <pre>{@code
 * @Produces
 * RequestContextCustomizer language() {
 *   return (context, request) ->
 *       context.with(Locale.class, Locale.forLanguageTag(request.headers().first("Language").orElse("en")));
 * }
 * }</pre>
 */
@FunctionalInterface
public interface RequestContextCustomizer {
  /**
   * The context to go on with. Beans are called from the highest priority down, after the caller
   * has been set from the {@code SecurityIdentity}.
   *
   * @throws io.github.tayberry.ApiException to refuse the request
   */
  RequestContext customize(RequestContext context, EndpointRequest request);
}
