/** For generated code: what the generated filter and order classes and their builders extend. */
@NullMarked
package io.github.tayberry.spi.filter;

import org.jspecify.annotations.NullMarked;
