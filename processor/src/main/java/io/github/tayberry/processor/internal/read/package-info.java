/**
 * Reads an API into the model, and refuses what is wrong in it. This package holds the order of
 * reading and the checks that need the whole API. Imports point from here to {@code mutation},
 * {@code permission}, {@code type}, {@code mapping} and {@code declaration}, in that order.
 */
@NullMarked
package io.github.tayberry.processor.internal.read;

import org.jspecify.annotations.NullMarked;
