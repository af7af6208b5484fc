package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that another subgraph resolves, or all the fields of a type.
 *
 * <pre>{@code
 * @GraphQLField
 * @External
 * static @Nullable Integer weight(@FromRouter("weight") @Nullable Integer weight) {
 *   return weight;
 * }
 * }</pre>
 *
 * @see Requires
 * @see Provides
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface External {}
