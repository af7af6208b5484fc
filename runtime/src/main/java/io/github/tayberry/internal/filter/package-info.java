/** Turns a client's filters and order, or the generated classes that mirror them, into terms. */
@NullMarked
package io.github.tayberry.internal.filter;

import org.jspecify.annotations.NullMarked;
