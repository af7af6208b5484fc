/**
 * Reads {@code @GraphQLWrites} into inputs and generated mutations. It may import {@code
 * permission} and the readers below that.
 */
@NullMarked
package io.github.tayberry.processor.internal.read.mutation;

import org.jspecify.annotations.NullMarked;
