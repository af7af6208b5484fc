package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs for each row of a generated write, once it is in the database and before
 * the transaction commits. It takes what a {@link BeforeWrite} method takes, and may throw to undo.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface AfterWrite {
  /** The writes that it runs for. */
  WriteKind[] value() default {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE};
}
