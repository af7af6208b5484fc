/**
 * GraphQL over HTTP and WebSocket with no server in it: the endpoint, its settings and its hooks.
 */
@NullMarked
package io.github.tayberry.http;

import org.jspecify.annotations.NullMarked;
