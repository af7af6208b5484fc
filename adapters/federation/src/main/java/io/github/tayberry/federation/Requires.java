package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the router send some {@link External} fields of the entity along whenever it asks for this
 * one. A record gets them as its components, and a JPA entity's method by {@link FromRouter}.
 *
 * <pre>{@code
 * @GraphQLField
 * @Requires("weight")
 * static int postage(@FromRouter("weight") @Nullable Integer weight) {
 *   ...
 * }
 * }</pre>
 *
 * @see External
 * @see FromRouter
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Requires {
  /** The fields, as a selection: {@code "weight dimensions { size }"}. */
  String value();
}
