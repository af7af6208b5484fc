/** What an application writes and calls: the annotations, and the {@link Api} that they produce. */
@NullMarked
package io.github.tayberry;

import org.jspecify.annotations.NullMarked;
