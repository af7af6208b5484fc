/**
 * A cache of bounded size. It imports nothing, so that the engine and the HTTP layer can both use
 * it.
 */
@NullMarked
package io.github.tayberry.internal.cache;

import org.jspecify.annotations.NullMarked;
