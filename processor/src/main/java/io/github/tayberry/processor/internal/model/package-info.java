/** The immutable model of an API: what the readers produce and the writers consume. */
@NullMarked
package io.github.tayberry.processor.internal.model;

import org.jspecify.annotations.NullMarked;
