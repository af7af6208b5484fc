/** What every transport shares: reading a request, finding its document and refusing it. */
@NullMarked
package io.github.tayberry.internal.http;

import org.jspecify.annotations.NullMarked;
