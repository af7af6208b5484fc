/** The Quarkus extension, which serves the generated API. */
@NullMarked
package io.github.tayberry.quarkus;

import org.jspecify.annotations.NullMarked;
