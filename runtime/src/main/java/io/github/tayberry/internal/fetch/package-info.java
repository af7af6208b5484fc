/**
 * Fetches a selection level by level: each statement and each batch runs once for all its parents.
 * It may import {@code paging}, {@code statement} and {@code hql}.
 */
@NullMarked
package io.github.tayberry.internal.fetch;

import org.jspecify.annotations.NullMarked;
