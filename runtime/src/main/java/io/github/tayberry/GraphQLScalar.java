package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@link Scalar} as the GraphQL form of its Java type. List it in the API's types.
 *
 * <pre>{@code
 * @GraphQLScalar(description = "Euros.")
 * class MoneyScalar implements Scalar<Money> {
 *   ...
 * }
 * }</pre>
 *
 * <p>The class is concrete, and has a constructor with no parameters.
 *
 * @see Scalar
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GraphQLScalar {
  /** The scalar's name. The default is the simple name of the Java type. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** The address of the scalar's specification, for {@code @specifiedBy}. */
  String specifiedBy() default "";
}
