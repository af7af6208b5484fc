package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a GraphQL type. Put it on an entity, an embeddable or an enum, or on a separate class
 * that names an {@link #entity}.
 *
 * <pre>{@code
 * @GraphQLType(fields = {"id", "title"})
 * ...
 * class Note {
 *   ...
 * }
 *
 * @GraphQLType(entity = Color.class, allFields = true, exclude = "costCentre")
 * ...
 * final class ColorType {}
 * }</pre>
 *
 * <p>Nothing is exposed unless {@link #fields} lists it or {@link #allFields} is set. A type gets
 * its root fields when the {@link GraphQLApi} lists it. A record, a plain class or an interface can
 * be a type too, for resolvers to return.
 *
 * @see GraphQLField
 * @see GraphQLWrites
 * @see RowRule
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GraphQLType {
  /** The entity or embeddable to expose, when it is not the annotated class. */
  Class<?> entity() default void.class;

  /** The type's name. The default is the simple name of the exposed class. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** The attributes to expose, by their Java names, in the order that the schema shows them. */
  String[] fields() default {};

  /** Exposes every persistent attribute that {@link #exclude} does not name. */
  boolean allFields() default false;

  /** The attributes that {@link #allFields} leaves out. */
  String[] exclude() default {};

  /** Of several types over one entity, makes this the one that relations lead to by default. */
  boolean primary() default false;

  /** The plural of the name, when the usual English rules get it wrong. */
  String plural() default "";

  /** The root fields that the type gets. */
  Form[] queries() default {Form.ONE, Form.LIST};

  /**
   * The writes that clients can subscribe to: {@code fruitCreated}, {@code fruitUpdated}, {@code
   * fruitDeleted}.
   */
  WriteKind[] subscriptions() default {};

  /** The fields that clients can filter by. {@code "*"} is every exposed field that allows it. */
  String[] filterFields() default "*";

  /** The fields that clients can order by. {@code "*"} is every exposed field that allows it. */
  String[] orderFields() default "*";

  /** What a filter offers for each field. */
  Lookups lookups() default Lookups.STANDARD;

  /**
   * The order when the client gives none, as attribute paths: {@code {"color.name", "id desc"}}.
   */
  String[] defaultOrder() default {};

  /** The size of a page when the client asks for none. Zero takes the API's. */
  int defaultLimit() default 0;

  /** The largest page that a client may ask for. Zero takes the API's. */
  int maxLimit() default 0;

  /** The kind of cursor that the type's connections use. */
  Cursors cursors() default Cursors.KEYSET;

  /** Adds {@code aggregate {sum avg min max}} to the type's paginated form. */
  boolean aggregates() default false;

  /** Makes the type a Relay {@code Node}, whose {@code id} is a global id. */
  boolean node() default false;

  /** A unique, non-null attribute for global ids to hold in place of the key. */
  String nodeId() default "";
}
