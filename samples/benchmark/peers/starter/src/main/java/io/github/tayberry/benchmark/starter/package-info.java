/** Tayberry behind its Spring Boot starter. */
@NullMarked
package io.github.tayberry.benchmark.starter;

import org.jspecify.annotations.NullMarked;
