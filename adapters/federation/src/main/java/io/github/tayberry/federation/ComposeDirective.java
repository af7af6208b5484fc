package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a {@code @GraphQLDirective} in the supergraph.
 *
 * <pre>{@code
 * @ComposeDirective("https://specs.example/audited/v1.0")
 * @GraphQLDirective
 * @interface Audited {}
 * }</pre>
 *
 * @see io.github.tayberry.GraphQLDirective
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface ComposeDirective {
  /**
   * The specification that it belongs to, which ends in a name and a version: {@code
   * "https://example.org/cache/v1.0"}.
   */
  String value();
}
