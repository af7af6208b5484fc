/** Runs a request from its document to its response. */
@NullMarked
package io.github.tayberry.internal.engine;

import org.jspecify.annotations.NullMarked;
