package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a field to {@code Subscription}. The method is static, or an instance of its class is given
 * to {@link ApiBuilder#resolvers}. It is called once for each subscriber, and returns a {@code
 * Flow.Publisher} or a Reactive Streams {@code Publisher}.
 *
 * <pre>{@code
 * @GraphQLSubscription
 * Flow.Publisher<Fruit> ripened() {
 *   return ripe;
 * }
 * }</pre>
 *
 * <p>Each item is an event, and is treated as a query's result is. An entity is read by its key,
 * and one that the subscriber may not see gives no event.
 *
 * <p>Items are requested one at a time on Tayberry's threads, so the publisher must not block when
 * it is asked for one.
 *
 * @see GraphQLType#subscriptions
 * @see Changes#afterCommit
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface GraphQLSubscription {
  /** The field's name. The default is the method's. */
  String name() default "";

  /** The description that the schema shows. */
  String description() default "";

  /** Marks the field {@code @deprecated} with this reason. */
  String deprecated() default "";

  /** The declaration of the type to return, when the API has several over the items' class. */
  Class<?> type() default void.class;
}
