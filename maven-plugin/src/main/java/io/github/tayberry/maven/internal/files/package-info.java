/** Reads text and GraphQL from files as editors and shells save them. */
@NullMarked
package io.github.tayberry.maven.internal.files;

import org.jspecify.annotations.NullMarked;
