/**
 * Reads the compiler's view of a program through the standard API alone, so that any compiler
 * serves.
 */
@NullMarked
package io.github.tayberry.processor.internal.mirror;

import org.jspecify.annotations.NullMarked;
