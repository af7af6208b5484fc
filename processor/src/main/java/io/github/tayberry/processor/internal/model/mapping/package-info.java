/**
 * What JPA says about entities and embeddables, exposed or not. It does not import the rest of the
 * model.
 */
@NullMarked
package io.github.tayberry.processor.internal.model.mapping;

import org.jspecify.annotations.NullMarked;
