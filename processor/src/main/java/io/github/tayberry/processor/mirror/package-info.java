/**
 * Reads the compiler's view of a program through the standard API alone, so that any compiler
 * serves.
 */
@NullMarked
package io.github.tayberry.processor.mirror;

import org.jspecify.annotations.NullMarked;
