/** The tree of values that fetching builds and that both outputs read, and the errors in it. */
@NullMarked
package io.github.tayberry.internal.result;

import org.jspecify.annotations.NullMarked;
