/** Builds the API from beans and settings. */
@NullMarked
package io.github.tayberry.quarkus.internal;

import org.jspecify.annotations.NullMarked;
