/**
 * A GraphQL schema as definitions, and its printing as SDL. It imports neither {@code schema} nor
 * {@code rest}.
 */
@NullMarked
package io.github.tayberry.processor.internal.sdl;

import org.jspecify.annotations.NullMarked;
