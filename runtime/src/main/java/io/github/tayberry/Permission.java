package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says who may use a type, a field or an operation. Everything that is set has to hold; with
 * nothing set, anyone may. {@code @RolesAllowed}, {@code @PermitAll} and {@code @DenyAll} work too.
 *
 * <pre>{@code
 * @Permission(roles = "billing")
 * Integer fee;
 *
 * @Permission(check = "unlocked", silent = true)
 * String notes;
 *
 * static boolean unlocked(@Parent("locked") boolean locked) {
 *   return !locked;
 * }
 * }</pre>
 *
 * <p>On a type it guards every way to that type. On a class of query and mutation methods it is the
 * default for those that have none.
 *
 * <p>On a field it guards reading, filtering, ordering and aggregating, but not writing. A denial
 * is {@code UNAUTHENTICATED} for an anonymous caller, and {@code FORBIDDEN} for any other.
 *
 * @see RowRule
 * @see GraphQLWrites#permission
 * @see GraphQLApi#denyByDefault
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Permission {
  /** The caller has to have signed in. */
  boolean authenticated() default false;

  /** The caller has to have one of these roles. */
  String[] roles() default {};

  /**
   * The name of a method that returns true to allow, in the same class, the type's declaration or
   * the API's root. It returns a primitive {@code boolean}, and on an entity it is static. It takes
   * the {@link Caller}, the {@link RequestContext} or {@link FromContext} values, and for a field
   * either {@link Parent} values or the {@link Result}. One that throws denies.
   */
  String check() default "";

  /** A denied read gives null or an empty list, and no error. */
  boolean silent() default false;
}
