package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for the value that the {@link RequestContext} holds under the parameter's class.
 *
 * <pre>{@code
 * @GraphQLQuery
 * static String tenantName(@FromContext Tenant tenant) {
 *   return tenant.name();
 * }
 * }</pre>
 *
 * <p>Resolvers, rules, checks, hooks, and filter and order methods can all take one. The class
 * cannot be primitive or generic. A missing value fails the field, unless the parameter is an
 * {@code Optional}.
 *
 * @see RequestContext#with
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface FromContext {}
