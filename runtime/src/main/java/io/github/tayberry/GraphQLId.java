package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method's result, an argument or a plain class's property the type {@code ID}.
 *
 * <pre>{@code
 * record Supplier(@GraphQLId int id) {}
 * }</pre>
 *
 * <p>Clients get the value as text, and send it as text or as a whole number. An entity's key is an
 * {@code ID} without this annotation.
 *
 * @see GraphQLArgument
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
public @interface GraphQLId {}
