package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a field to a type's filter.
 *
 * <pre>{@code
 * @FilterField
 * static TextExpression fullName(AuthorPaths author) {
 *   return author.firstName().concat(" ").concat(author.lastName());
 * }
 * }</pre>
 *
 * <p>A method that returns an expression, as this one does, gives clients every lookup on that
 * expression. A method that takes one plain value returns a {@link
 * io.github.tayberry.query.Condition Condition} instead.
 *
 * <p>Both kinds take the type's generated paths, so they work at any depth and under {@code NOT}
 * and {@code OR}. They can also take the {@link Caller}, the {@link RequestContext} and {@link
 * FromContext} values. The field replaces a generated one of the same name.
 *
 * @see FilterHook
 * @see OrderField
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
