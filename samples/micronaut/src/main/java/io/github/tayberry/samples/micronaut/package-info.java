/** A generated API behind a Micronaut controller. */
@NullMarked
package io.github.tayberry.samples.micronaut;

import org.jspecify.annotations.NullMarked;
