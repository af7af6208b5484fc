/** Reads a compiled project, and starts its API in a class loader of its own. */
@NullMarked
package io.github.tayberry.maven.internal.project;

import org.jspecify.annotations.NullMarked;
