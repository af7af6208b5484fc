package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adds this class's fields, rules, filters and hooks to a type that is declared elsewhere. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GraphQLExtension {
  /** The type's declaration, or the class that it exposes. */
  Class<?> value();
}
