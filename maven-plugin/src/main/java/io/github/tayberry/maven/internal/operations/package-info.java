/** Finds, validates, lists and explains the operations that a project's clients send. */
@NullMarked
package io.github.tayberry.maven.internal.operations;

import org.jspecify.annotations.NullMarked;
