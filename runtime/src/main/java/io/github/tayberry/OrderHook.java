package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps or replaces a type's whole order. The method returns a {@code List<Sort>} and takes any of:
 * the type's generated paths, the {@code List<Sort>} that would apply, the generated order class
 * with the client's input, and the {@link RequestContext}. The key still breaks ties.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OrderHook {}
