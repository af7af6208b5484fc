/** The annotation processor: reads declarations into a model, checks it, and writes sources. */
@NullMarked
package io.github.tayberry.processor;

import org.jspecify.annotations.NullMarked;
