/**
 * Derives an API's GraphQL schema from its model, and checks it as a whole. It may import {@code
 * rest} and {@code sdl}.
 */
@NullMarked
package io.github.tayberry.processor.internal.schema;

import org.jspecify.annotations.NullMarked;
