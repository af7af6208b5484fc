/**
 * Errors that name their limit or their argument, so that no one has to read a message for those.
 * It imports only the public API.
 */
@NullMarked
package io.github.tayberry.internal.error;

import org.jspecify.annotations.NullMarked;
