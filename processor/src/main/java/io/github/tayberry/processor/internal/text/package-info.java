/** Writes values as JSON and as GraphQL literals. It imports no other package of the processor. */
@NullMarked
package io.github.tayberry.processor.internal.text;

import org.jspecify.annotations.NullMarked;
