/**
 * The operation plan: a document's selections with fragments and directives resolved, and their
 * arguments.
 */
@NullMarked
package io.github.tayberry.internal.operation;

import org.jspecify.annotations.NullMarked;
