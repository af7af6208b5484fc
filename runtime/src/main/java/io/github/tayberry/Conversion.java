package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a hand-written conversion between a GraphQL type's class and another.
 *
 * <pre>{@code
 * @GraphQLInput
 * record AddressInput(String host, int port) {
 *   @Conversion
 *   InetSocketAddress toAddress() {
 *     return InetSocketAddress.createUnresolved(host, port);
 *   }
 * }
 * }</pre>
 *
 * <p>On a {@link GraphQLType}, a static method that takes the other class lets resolvers return
 * that class. On a {@link GraphQLInput}, an instance method that returns it lets them take it.
 *
 * @see GraphQLInput#of
 * @see GraphQLType#entity
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Conversion {}
