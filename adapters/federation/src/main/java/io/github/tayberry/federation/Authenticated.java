package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a signed-in caller. <b>Only the router enforces this.</b> Add a {@code @Permission} for
 * the subgraph to enforce it too.
 *
 * <pre>{@code
 * @Authenticated String buyer;
 * }</pre>
 *
 * @see io.github.tayberry.Permission
 * @see RequiresScopes
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Authenticated {}
