package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that this field's result comes with some of its {@link External} fields.
 *
 * <pre>{@code
 * @GraphQLField
 * @Provides("city")
 * static Depot depot(@Parent("depotId") int id, @Parent("depotCity") String city) {
 *   return new Depot(id, city);
 * }
 * }</pre>
 *
 * @see External
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Provides {
  /** The fields, as a selection: {@code "name email"}. */
  String value();
}
