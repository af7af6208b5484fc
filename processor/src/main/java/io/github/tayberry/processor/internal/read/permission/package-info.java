/**
 * Reads who may use a type, a field or an operation. It may import {@code type} and the readers
 * below that.
 */
@NullMarked
package io.github.tayberry.processor.internal.read.permission;

import org.jspecify.annotations.NullMarked;
