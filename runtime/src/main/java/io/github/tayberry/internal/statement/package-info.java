/**
 * The statements that read rows: pages, totals and look-ups by key, each for all parents at once.
 */
@NullMarked
package io.github.tayberry.internal.statement;

import org.jspecify.annotations.NullMarked;
