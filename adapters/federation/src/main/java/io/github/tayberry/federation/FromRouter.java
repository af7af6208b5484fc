package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method of a JPA entity's type a value that it {@link Requires}, or in a batch method a
 * list of them. The value is null unless the router sent it.
 *
 * <pre>{@code
 * @GraphQLField
 * @Requires("weight")
 * static int postage(@FromRouter("weight") @Nullable Integer weight) {
 *   ...
 * }
 * }</pre>
 *
 * @see Requires
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface FromRouter {
  /** The path of a scalar, an enum or a list of them: {@code "dimensions.size"}. */
  String value();
}
