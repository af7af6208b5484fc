/** For generated code: how Java values become JSON values and back. */
@NullMarked
package io.github.tayberry.spi.value;

import org.jspecify.annotations.NullMarked;
