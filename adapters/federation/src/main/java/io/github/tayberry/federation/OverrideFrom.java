package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Federation's {@code @override}: takes a field over from another subgraph.
 *
 * <pre>{@code
 * @OverrideFrom("orders")
 * String status;
 * }</pre>
 *
 * @see Shareable
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface OverrideFrom {
  /** The name of that subgraph. */
  String value();

  /** Which requests move, as in {@code "percent(25)"}. By default all do. */
  String label() default "";
}
