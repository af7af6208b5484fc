/**
 * Running subscriptions: who shares a read, on which threads, and how much may wait for a client.
 */
@NullMarked
package io.github.tayberry.internal.subscription;

import org.jspecify.annotations.NullMarked;
