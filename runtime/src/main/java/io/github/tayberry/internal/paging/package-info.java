/**
 * Decides which rows are on a page, with their cursors and totals. It may import {@code statement}
 * and {@code hql}, and knows nothing of the fields that are selected from the rows.
 */
@NullMarked
package io.github.tayberry.internal.paging;

import org.jspecify.annotations.NullMarked;
