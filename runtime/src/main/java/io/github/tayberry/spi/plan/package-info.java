/**
 * For generated code: the facts about each GraphQL type that the runtime's algorithms work from.
 */
@NullMarked
package io.github.tayberry.spi.plan;

import org.jspecify.annotations.NullMarked;
