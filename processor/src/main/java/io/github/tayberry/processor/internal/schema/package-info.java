/** Derives an API's schema from its model, checks it as a whole, and prints it as SDL. */
@NullMarked
package io.github.tayberry.processor.internal.schema;

import org.jspecify.annotations.NullMarked;
