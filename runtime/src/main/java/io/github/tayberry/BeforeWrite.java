package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs for each row of a generated write, once the input has been applied to
 * the entity and before it is validated and stored. It may change the entity, or throw to refuse.
 *
 * <p>It takes the entity, and any of: the {@link WriteKind}, the {@link Caller}, the {@link
 * RequestContext}, the entity manager, and a form's record, in which case it runs only for that
 * form.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface BeforeWrite {
  /** The writes that it runs for. */
  WriteKind[] value() default {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE};
}
