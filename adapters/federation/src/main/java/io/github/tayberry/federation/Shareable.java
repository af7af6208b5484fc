package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets other subgraphs resolve a field too, or all the fields of a type.
 *
 * <pre>{@code
 * @Shareable String label;
 * }</pre>
 *
 * @see Key
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Shareable {}
