/** For generated code: what it passes to the base classes of typed queries. */
@NullMarked
package io.github.tayberry.spi.query;

import org.jspecify.annotations.NullMarked;
