/** What the Quarkus extension does while an application is built. */
@NullMarked
package io.github.tayberry.quarkus.deployment;

import org.jspecify.annotations.NullMarked;
