/** The WebSocket protocols {@code graphql-transport-ws} and the legacy {@code graphql-ws}. */
@NullMarked
package io.github.tayberry.internal.http.websocket;

import org.jspecify.annotations.NullMarked;
