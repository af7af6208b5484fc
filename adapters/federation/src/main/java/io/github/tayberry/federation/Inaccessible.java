package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps an element out of the router's schema, with the filters, orders and root fields that are
 * generated for it. The subgraph itself still serves it.
 *
 * <pre>{@code
 * @Inaccessible String warehouse;
 * }</pre>
 *
 * @see io.github.tayberry.Permission
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Inaccessible {}
