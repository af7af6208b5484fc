/** Compares two schemas as text, so that neither has to be complete or to run. */
@NullMarked
package io.github.tayberry.maven.internal.changes;

import org.jspecify.annotations.NullMarked;
