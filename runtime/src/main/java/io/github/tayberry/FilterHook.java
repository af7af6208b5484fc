package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps or replaces a type's whole filter.
 *
 * <pre>{@code
 * @FilterHook
 * static Condition current(BookPaths book, Condition generated, BookFilter filter) {
 *   return filter.archived().isPresent() ? generated : generated.and(book.archived().eq(false));
 * }
 * }</pre>
 *
 * <p>The method returns a {@link io.github.tayberry.query.Condition Condition}. It takes any of:
 * the type's generated paths, the {@code Condition} that the client's filter means, the generated
 * filter class with the client's input, the {@link Caller}, the {@link RequestContext} and {@link
 * FromContext} values. A type has one such hook at most.
 *
 * <p>It runs for every list of the type, filtered or not, and for each filter on a relation to it.
 * It does not run when a row is found by its id, so use a {@link RowRule} to hide rows.
 *
 * @see FilterField
 * @see OrderHook
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface FilterHook {}
