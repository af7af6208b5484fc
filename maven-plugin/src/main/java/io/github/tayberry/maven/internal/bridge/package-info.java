/** The only types that the plugin and the project's class loader share. They use the JDK alone. */
@NullMarked
package io.github.tayberry.maven.internal.bridge;

import org.jspecify.annotations.NullMarked;
