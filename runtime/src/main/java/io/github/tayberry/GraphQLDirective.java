package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation type a schema directive. Its members are the directive's arguments, and each
 * use on a type, field, argument or enum constant shows in the schema.
 *
 * <pre>{@code
 * @GraphQLDirective(locations = Location.FIELD_DEFINITION)
 * @interface Unit {
 *   String value();
 * }
 * }</pre>
 *
 * <p>The annotation type cannot be repeatable or have source retention. A directive only describes the schema, and does not change how a field is read.
 *
 * @see GraphQLField
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface GraphQLDirective {
  /** The directive's name. The default is the annotation's, beginning in lower case. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** Where it may be used. The default is everywhere. */
  Location[] locations() default {};

  /** The places in a schema that can carry a directive. */
  enum Location {
    /** A scalar. */
    SCALAR,
    /** An object type. */
    OBJECT,
    /** A field of an object type or an interface. */
    FIELD_DEFINITION,
    /** A field's argument. */
    ARGUMENT_DEFINITION,
    /** An interface. */
    INTERFACE,
    /** A union. */
    UNION,
    /** An enum. */
    ENUM,
    /** A value of an enum. */
    ENUM_VALUE,
    /** An input object. */
    INPUT_OBJECT,
    /** A field of an input object. */
    INPUT_FIELD_DEFINITION
  }
}
