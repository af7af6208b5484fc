/** Measures how build time and start-up grow with the number of entities. */
@NullMarked
package io.github.tayberry.benchmark.scale;

import org.jspecify.annotations.NullMarked;
