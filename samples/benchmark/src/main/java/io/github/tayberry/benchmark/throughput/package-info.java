/** Measures the music store over HTTP, beside the servers that one would pick in its place. */
@NullMarked
package io.github.tayberry.benchmark.throughput;

import org.jspecify.annotations.NullMarked;
