/**
 * Typed queries: the paths, expressions and conditions that rules, resolvers and applications
 * write.
 */
@NullMarked
package io.github.tayberry.query;

import org.jspecify.annotations.NullMarked;
