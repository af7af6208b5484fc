/** A lending library on Quarkus, with Panache, security, validation and subscriptions. */
@NullMarked
package io.github.tayberry.samples.quarkus;

import org.jspecify.annotations.NullMarked;
