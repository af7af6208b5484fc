/** Serves an API and GraphiQL with Jetty: as a handler to mount, or as a whole server. */
@NullMarked
package io.github.tayberry.jetty;

import org.jspecify.annotations.NullMarked;
