package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs for each row of a generated write, once the input has been applied to
 * the entity and before the entity is validated and stored.
 *
 * <pre>{@code
 * @BeforeWrite(WriteKind.CREATE)
 * static void stamp(Purchase purchase, Caller caller) {
 *   purchase.placedBy = caller.name().orElseThrow();
 * }
 * }</pre>
 *
 * <p>The method returns {@code void}. It may change the entity, or throw an {@link ApiException} to
 * refuse the write. It takes any of these, in any order:
 *
 * <ul>
 *   <li>the entity, which is never a lazy proxy;
 *   <li>the {@link WriteKind};
 *   <li>the {@link Caller}, the {@link RequestContext} and {@link FromContext} values;
 *   <li>the {@code EntityManager}, and the {@link Changes} with which to announce other writes;
 *   <li>the record of one {@linkplain GraphQLWrites#form form}, in which case it runs only for that
 *       form.
 * </ul>
 *
 * <p>It runs for nested rows too, but not for rows that JPA deletes by cascade. A hook on the
 * entity's own class holds for every type over that entity.
 *
 * @see AfterWrite
 * @see GraphQLWrites
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface BeforeWrite {
  /** The writes that it runs for. */
  WriteKind[] value() default {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE};
}
