/** Puts an endpoint on a Vert.x route. */
@NullMarked
package io.github.tayberry.quarkus.internal.vertx;

import org.jspecify.annotations.NullMarked;
