package io.github.tayberry.http;

import io.github.tayberry.internal.http.QueryString;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An HTTP request, as a server's adapter shows it to a {@link GraphQLEndpoint} and its hooks. */
public interface EndpointRequest {
  /** The method, such as {@code POST}. */
  String method();

  /** The headers, {@code Host} among them. Several {@code Cookie} headers count as one. */
  RequestHeaders headers();

  /** The length of the body in bytes, or -1 when the client did not state it. */
  long contentLength();

  /** The body, which hooks leave alone. The endpoint may not read it all, and does not close it. */
  InputStream body() throws IOException;

  /** The path of the URL, still percent-encoded. */
  default String path() {
    return "/";
  }

  /** What follows the question mark in the URL, still percent-encoded, or else empty text. */
  default String queryString() {
    return "";
  }

  /** The IP address of the other end of the connection, which may be a proxy. */
  default Optional<String> remoteAddress() {
    return Optional.empty();
  }

  /** The parameters in the URL, decoded, each with its values in order. */
  default Map<String, List<String>> parameters() {
    return QueryString.parse(queryString());
  }

  /** The first value of a parameter in the URL, decoded. */
  default Optional<String> parameter(String name) {
    return parameters().getOrDefault(name, List.of()).stream().findFirst();
  }

  /** The value of a cookie, as the client sent it. */
  default Optional<String> cookie(String name) {
    return headers().first("Cookie").flatMap(header -> Cookie.find(header, name));
  }
}
