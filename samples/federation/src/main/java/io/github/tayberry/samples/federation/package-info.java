/** The products subgraph of Apollo's federation compatibility suite. */
@NullMarked
package io.github.tayberry.samples.federation;

import org.jspecify.annotations.NullMarked;
