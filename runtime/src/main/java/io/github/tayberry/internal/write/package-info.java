/**
 * Writes. An input is read into a tree of edits. The rows that those will change are found by key,
 * locked and only then loaded. The edits are applied in memory, validated, and stored.
 */
@NullMarked
package io.github.tayberry.internal.write;

import org.jspecify.annotations.NullMarked;
