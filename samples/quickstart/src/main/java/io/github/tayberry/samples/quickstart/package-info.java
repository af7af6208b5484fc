/** The smallest Tayberry application: two entities and a server. */
@NullMarked
package io.github.tayberry.samples.quickstart;

import org.jspecify.annotations.NullMarked;
