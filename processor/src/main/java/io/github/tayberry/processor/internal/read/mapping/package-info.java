/**
 * Reads what JPA's and Hibernate's annotations say. Of the other readers, it may import {@code
 * declaration}.
 */
@NullMarked
package io.github.tayberry.processor.internal.read.mapping;

import org.jspecify.annotations.NullMarked;
