/** What makes an API an Apollo Federation 2 subgraph. */
@NullMarked
package io.github.tayberry.federation;

import org.jspecify.annotations.NullMarked;
