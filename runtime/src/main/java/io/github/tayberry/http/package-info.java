/** GraphQL over HTTP with no server in it. An adapter passes each request to the endpoint. */
@NullMarked
package io.github.tayberry.http;

import org.jspecify.annotations.NullMarked;
