/**
 * For a server's adapter: the connections that outlive a request. Applications need none of this.
 */
@NullMarked
package io.github.tayberry.http.server;

import org.jspecify.annotations.NullMarked;
