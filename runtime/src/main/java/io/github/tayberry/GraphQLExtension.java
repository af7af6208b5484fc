package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds this class's fields, rules, filters and hooks to a type that is declared elsewhere.
 *
 * <pre>{@code
 * @GraphQLExtension(Band.class)
 * record BandPositions(Charts charts) {
 *   @GraphQLField(batch = true)
 *   List<Integer> position(@Parent("id") List<Long> ids) {
 *     return charts.positionsOf(ids);
 *   }
 * }
 * }</pre>
 *
 * <p>List the class in {@link GraphQLApi#types}. If it has instance methods, give an instance to
 * {@link ApiBuilder#resolvers}, or make it a bean under Spring Boot.
 *
 * @see GraphQLField
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GraphQLExtension {
  /** The type's declaration, or the class that it exposes. */
  Class<?> value();
}
