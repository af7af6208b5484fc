/**
 * Fetches a selection level by level: each statement and each batch runs once for all its parents.
 */
@NullMarked
package io.github.tayberry.internal.fetch;

import org.jspecify.annotations.NullMarked;
