package io.github.tayberry.rest;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Serves a type over an entity as a REST resource too. Put it beside {@code @GraphQLType}.
 *
 * <pre>{@code
 * @Entity
 * @RestResource
 * @GraphQLType(allFields = true)
 * @GraphQLWrites(fields = {"name", "album"})
 * class Track {
 *   ...
 * }
 * }</pre>
 *
 * <p>The routes run GraphQL fields, so the type gets those that it lacks: its root fields by id and
 * paginated, the paginated form of its lists of other resources, and its {@code @Version}.
 *
 * @see RestApi
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface RestResource {
  /** The {@code tracks} in {@code /api/tracks}. The default is the type's plural. */
  String path() default "";
}
