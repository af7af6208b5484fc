/** Measures what ten times the rows cost, for each kind of request. */
@NullMarked
package io.github.tayberry.benchmark.growth;

import org.jspecify.annotations.NullMarked;
