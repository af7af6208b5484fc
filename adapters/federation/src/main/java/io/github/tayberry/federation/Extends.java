package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that the type first appears in another subgraph. Federation 2 does not need it.
 *
 * <pre>{@code
 * @GraphQLType
 * @Extends
 * @Key("id")
 * record Courier(@GraphQLId int id) {}
 * }</pre>
 *
 * @see Key
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Extends {}
