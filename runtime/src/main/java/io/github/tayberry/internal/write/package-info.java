/**
 * Writes: reads an input into a tree of edits, finds their rows in batches, applies them, and
 * stores.
 */
@NullMarked
package io.github.tayberry.internal.write;

import org.jspecify.annotations.NullMarked;
