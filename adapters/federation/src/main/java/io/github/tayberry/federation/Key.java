package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a type an entity that other subgraphs can refer to, and the API a subgraph. Put it beside
 * {@code @GraphQLType}. Subtypes of a JPA entity inherit its keys.
 *
 * <pre>{@code
 * @Entity
 * @GraphQLType(allFields = true)
 * @Key("id")
 * @Key("sku variation { id }")
 * class Product {
 *   ...
 * }
 * }</pre>
 *
 * <p>A row is found by its key through the fetch plan and the row rules, and a record is built from
 * the representation itself. Anything else needs a {@link ReferenceResolver}.
 *
 * @see ReferenceResolver
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Key.List.class)
public @interface Key {
  /** The fields, as a selection: {@code "sku variation { id }"}. */
  String value();

  /** False for a stub that this subgraph only points to. */
  boolean resolvable() default true;

  /** Holds repeated uses. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The uses. */
    Key[] value();
  }
}
