package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for all of some policies. Of repeated uses, any one is enough. <b>Only the router enforces
 * this.</b> Add a {@code @Permission} for the subgraph to enforce it too.
 *
 * <pre>{@code
 * @Policy("sameRegion")
 * String address;
 * }</pre>
 *
 * @see io.github.tayberry.Permission
 * @see Authenticated
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
@Repeatable(Policy.List.class)
public @interface Policy {
  /** The policies. */
  String[] value();

  /** Holds repeated uses. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
  @interface List {
    /** The uses. */
    Policy[] value();
  }
}
