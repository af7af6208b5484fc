package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs for each row of a generated write, once the row is in the database and
 * before the transaction commits.
 *
 * <pre>{@code
 * @AfterWrite(WriteKind.CREATE)
 * static void welcome(Member member, Changes changes) {
 *   changes.afterCommit(() -> Mail.welcome(member.email));
 * }
 * }</pre>
 *
 * <p>The method returns {@code void}, and takes what a {@link BeforeWrite} method takes. A new row
 * has its generated key by now. If the method throws, the whole mutation is rolled back.
 *
 * @see BeforeWrite
 * @see Changes#afterCommit
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface AfterWrite {
  /** The writes that it runs for. */
  WriteKind[] value() default {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE};
}
