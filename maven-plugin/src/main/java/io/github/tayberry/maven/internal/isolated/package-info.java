/**
 * Runs in the project's class loader, against its versions of Tayberry and Hibernate. It may use
 * their public APIs and the {@code bridge} package, and no other part of the plugin.
 */
@NullMarked
package io.github.tayberry.maven.internal.isolated;

import org.jspecify.annotations.NullMarked;
