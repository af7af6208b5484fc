package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a field to a type's filter. The method takes the type's generated paths, so it works at any
 * depth, and may take the {@link RequestContext}.
 *
 * <p>A method that also takes a value returns a {@code Condition}. One that takes no value returns
 * an expression, and the client gets every lookup on it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface FilterField {
  /** The field's name. The default is the method's. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** Calls the method for an explicit null too, which otherwise restricts nothing. */
  boolean acceptsNull() default false;

  /** The lookups on offer, for a method that returns an expression. */
  Lookups lookups() default Lookups.STANDARD;
}
