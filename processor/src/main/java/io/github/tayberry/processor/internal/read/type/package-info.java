/**
 * Reads object and input types, with their fields and methods. Of the other readers, it may import
 * {@code mapping} and {@code declaration}.
 */
@NullMarked
package io.github.tayberry.processor.internal.read.type;

import org.jspecify.annotations.NullMarked;
