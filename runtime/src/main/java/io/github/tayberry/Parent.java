package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a value of the parent row, which is read only when the method's field is selected.
 *
 * <pre>{@code
 * @GraphQLField
 * static Money price(@Parent("cents") int cents) {
 *   return new Money(BigDecimal.valueOf(cents, 2));
 * }
 * }</pre>
 *
 * <p>The attribute need not be exposed, and has to be one plain value. The parameter cannot be
 * primitive if the value can be null, which it always can at the end of a longer path. In a batch
 * method or a {@link PageField}, the parameter is a {@code List} of the values.
 *
 * @see GraphQLField#batch
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Parent {
  /** An attribute, or a path to one through to-one relations and embeddables. */
  String value();
}
