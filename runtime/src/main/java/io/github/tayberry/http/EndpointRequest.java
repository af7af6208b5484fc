package io.github.tayberry.http;

import java.io.IOException;
import java.io.InputStream;

/** An HTTP request, as a server's adapter shows it to a {@link GraphQLEndpoint}. */
public interface EndpointRequest {
  /** The method, such as {@code POST}. */
  String method();

  /** The headers. */
  RequestHeaders headers();

  /** The length of the body in bytes, or -1 when the client did not state it. */
  long contentLength();

  /** The body. The endpoint may leave part of it unread, and does not close it. */
  InputStream body() throws IOException;
}
