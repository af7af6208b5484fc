/** For generated code: turns the generated parts of an API into a running one. */
@NullMarked
package io.github.tayberry.spi;

import org.jspecify.annotations.NullMarked;
