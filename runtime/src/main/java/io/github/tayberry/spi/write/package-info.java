/**
 * For generated code: how each input is applied to its entity, and what the input classes extend.
 */
@NullMarked
package io.github.tayberry.spi.write;

import org.jspecify.annotations.NullMarked;
