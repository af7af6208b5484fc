package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation type a schema directive. Its members are the directive's arguments, and each
 * use on a type, field, argument or enum constant shows in the schema.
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
    SCALAR,
    OBJECT,
    FIELD_DEFINITION,
    ARGUMENT_DEFINITION,
    INTERFACE,
    UNION,
    ENUM,
    ENUM_VALUE,
    INPUT_OBJECT,
    INPUT_FIELD_DEFINITION
  }
}
