package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that gives the condition under which the caller sees a row. The method takes the
 * entity's generated paths and, if it wants, the {@link RequestContext}.
 *
 * <p>A rule declared on the entity holds for every type over it. A rule on a separate declaration
 * holds for that type. Paths inside a rule see all rows, whatever other rules say.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface RowRule {
  /** Makes it a further rule for rows that are created, changed or deleted, and not for reading. */
  boolean writes() default false;
}
