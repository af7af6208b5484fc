/** How committed writes reach those who watch them, in this process or through a channel. */
@NullMarked
package io.github.tayberry.internal.change;

import org.jspecify.annotations.NullMarked;
