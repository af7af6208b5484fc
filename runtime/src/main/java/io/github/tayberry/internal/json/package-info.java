/** Reads and writes JSON as maps, lists and plain values, with no data binding. */
@NullMarked
package io.github.tayberry.internal.json;

import org.jspecify.annotations.NullMarked;
