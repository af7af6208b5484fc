/** File uploads, by the GraphQL multipart request specification. */
@NullMarked
package io.github.tayberry.internal.http.multipart;

import org.jspecify.annotations.NullMarked;
