package io.github.tayberry.spring;

import io.github.tayberry.ApiBuilder;

/**
 * A bean that changes the API's builder, after the starter has set it up.
 *
 * <pre>{@code
 * @Bean
 * ApiBuilderCustomizer shallow() {
 *   return builder -> builder.limits(Limits.defaults().withDepth(10));
 * }
 * }</pre>
 *
 * @see RequestContextCustomizer
 */
@FunctionalInterface
public interface ApiBuilderCustomizer {
  /** Called once, in the order of the beans, before the API is built. */
  void customize(ApiBuilder builder);
}
