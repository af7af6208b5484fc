/** Writes the model as Java sources, one writer for each kind of class. */
@NullMarked
package io.github.tayberry.processor.internal.write;

import org.jspecify.annotations.NullMarked;
