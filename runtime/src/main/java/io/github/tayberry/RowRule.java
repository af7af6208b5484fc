package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that gives the condition under which the caller sees a row. The condition becomes
 * part of every statement that uses the entity, so a hidden row looks like a missing one.
 *
 * <pre>{@code
 * @RowRule
 * static Condition own(NotePaths note, Caller caller) {
 *   return caller.name().map(name -> note.keeper().eq(name)).orElse(Condition.never());
 * }
 * }</pre>
 *
 * <p>The method returns a {@link io.github.tayberry.query.Condition Condition}. It takes the
 * entity's generated paths, and any of the {@link Caller}, the {@link RequestContext} and {@link
 * FromContext} values. On the entity's own class it has to be static.
 *
 * <ul>
 *   <li>A rule on the entity holds for every type over it. A rule on a separate declaration holds
 *       for that type alone.
 *   <li>All the rules of a type and of its base types have to hold, and one that throws denies.
 *   <li>Paths inside a rule see all rows, whatever other rules say.
 *   <li>Rules do not reach queries that the application runs on the {@code EntityManager} itself.
 * </ul>
 *
 * @see Permission
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface RowRule {
  /** Makes it a further rule for rows that are created, changed or deleted, and not for reading. */
  boolean writes() default false;
}
