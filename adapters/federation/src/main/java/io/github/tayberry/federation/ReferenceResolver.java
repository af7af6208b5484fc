package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Finds entities for the router, in place of the generated resolver. The method takes a {@code
 * List} of records whose components are named after a {@link Key}'s fields, and any {@link
 * External} ones that it wants. It returns a {@code List} in the same order with null for what is
 * missing, or a {@code Map} keyed by the records.
 *
 * <pre>{@code
 * record Code(String code) {}
 *
 * @ReferenceResolver
 * static Map<Code, Variation> byCode(List<Code> codes, EntityManager entityManager) {
 *   ...
 * }
 * }</pre>
 *
 * <p>It is called once for all representations. JPA entities that it returns are read by key,
 * through the row rules.
 *
 * @see Key
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ReferenceResolver {
  /** The declaration of the type to return, when the API has several over the returned class. */
  Class<?> type() default void.class;
}
