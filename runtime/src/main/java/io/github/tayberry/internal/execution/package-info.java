/**
 * Runs one root field or one event of a subscription, with its transaction. It may import {@code
 * fetch} and {@code write}, which do not import each other.
 */
@NullMarked
package io.github.tayberry.internal.execution;

import org.jspecify.annotations.NullMarked;
