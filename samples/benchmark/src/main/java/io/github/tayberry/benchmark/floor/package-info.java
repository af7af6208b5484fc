/** Hand-written JDBC with streamed JSON and no GraphQL: the least that a request can cost. */
@NullMarked
package io.github.tayberry.benchmark.floor;

import org.jspecify.annotations.NullMarked;
