package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a field to a type's order. The method takes the type's generated paths and may take the
 * {@link RequestContext}. It returns the expression to sort by, or takes a {@code Direction} and
 * returns a {@code List<Sort>}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OrderField {
  /** The field's name. The default is the method's. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** Calls a method that takes a {@code Direction} for an explicit null too. */
  boolean acceptsNull() default false;
}
