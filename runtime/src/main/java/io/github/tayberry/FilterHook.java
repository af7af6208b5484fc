package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps or replaces a type's whole filter. The method returns a {@code Condition} and takes any of:
 * the type's generated paths, the {@code Condition} that the client's filter means, the generated
 * filter class with the client's input, and the {@link RequestContext}.
 *
 * <p>It runs for every list of the type, filtered or not, and for each filter on a relation to it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface FilterHook {}
