package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adjusts a method's argument, or a field of a {@link GraphQLInput}.
 *
 * <pre>{@code
 * @GraphQLQuery
 * static Select<Disc> longDiscs(@GraphQLArgument(defaultValue = "200") int minutes) {
 *   ...
 * }
 * }</pre>
 *
 * <p>A parameter is an argument without this annotation too. It is non-null unless it is an {@code
 * Optional}, an {@link Omittable} or {@code @Nullable}. A method in a jar that was compiled without
 * {@code -parameters} needs a {@link #name} for each argument.
 *
 * @see Omittable
 * @see GraphQLId
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface GraphQLArgument {
  /** The name. The default is the Java name. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** Marks it {@code @deprecated} with this reason. */
  String deprecated() default "";

  /** The default, as a GraphQL literal. Text may leave its quotes out. */
  String defaultValue() default "";
}
