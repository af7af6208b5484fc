/** Subscriptions as server-sent events. */
@NullMarked
package io.github.tayberry.internal.http.sse;

import org.jspecify.annotations.NullMarked;
