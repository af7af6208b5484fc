package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for the request's {@linkplain GraphQLRequest#root() root value} in a query or a mutation.
 *
 * <pre>{@code
 * @GraphQLQuery
 * static String region(@RootValue String region) {
 *   return region;
 * }
 * }</pre>
 *
 * <p>Only root fields can take it. Other methods use {@link FromContext}.
 *
 * @see GraphQLRequest#withRoot
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface RootValue {}
