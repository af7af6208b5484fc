package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a type with a {@link Key} stand for another subgraph's entity interface, so that its fields
 * are added to every implementation.
 *
 * <pre>{@code
 * @GraphQLType
 * @InterfaceObject
 * @Key("id")
 * record Vehicle(@GraphQLId int id) {
 *   ...
 * }
 * }</pre>
 *
 * @see Key
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface InterfaceObject {}
