package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an input object over a record or a plain class, which is built through its constructor
 * and setters.
 *
 * <pre>{@code
 * @GraphQLInput(oneOf = true)
 * record Contact(@Nullable String email, @Nullable String phone) {}
 * }</pre>
 *
 * <p>A resolver takes the class as a parameter. With {@link #oneOf}, every field has to be
 * nullable. The inputs of entities are generated from {@link GraphQLWrites} instead.
 *
 * @see GraphQLArgument
 * @see Conversion
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GraphQLInput {
  /** The class to build, when it is not the annotated one. */
  Class<?> of() default void.class;

  /** The type's name. The default is the class's simple name, ending in {@code Input}. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** The properties that clients give. The default is all that can be set. */
  String[] fields() default {};

  /** Makes clients give exactly one field. */
  boolean oneOf() default false;
}
