package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps or replaces a type's whole order.
 *
 * <pre>{@code
 * @OrderHook
 * static List<Sort> foundersFirst(MemberPaths member, List<Sort> generated) {
 *   return Stream.concat(Stream.of(member.founder().desc()), generated.stream()).toList();
 * }
 * }</pre>
 *
 * <p>The method returns a {@code List<Sort>}. It takes any of: the type's generated paths, the
 * {@code List<Sort>} that would apply, the generated order class with the client's input, the
 * {@link Caller}, the {@link RequestContext} and {@link FromContext} values. The key still breaks
 * ties. A type has one such hook at most.
 *
 * @see OrderField
 * @see FilterHook
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OrderHook {}
