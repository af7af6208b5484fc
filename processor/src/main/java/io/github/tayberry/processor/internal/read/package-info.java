/**
 * Reads JPA mappings and Tayberry's annotations into the model, and refuses what is wrong in them.
 */
@NullMarked
package io.github.tayberry.processor.internal.read;

import org.jspecify.annotations.NullMarked;
