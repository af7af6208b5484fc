/**
 * Writes declarations for compiled entities. It drafts one for each, reads the drafts as the
 * processor would, and repairs whatever that reports until nothing is left. So it holds no rules of
 * its own about what can be exposed or written.
 */
@NullMarked
package io.github.tayberry.processor.internal.scaffold;

import org.jspecify.annotations.NullMarked;
