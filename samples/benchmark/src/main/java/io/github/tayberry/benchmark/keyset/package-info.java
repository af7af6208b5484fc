/** Compares the first page of a keyset connection with later ones, over a million rows. */
@NullMarked
package io.github.tayberry.benchmark.keyset;

import org.jspecify.annotations.NullMarked;
