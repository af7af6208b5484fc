package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.RequestHeaders;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Shows a Jetty request to the endpoint. */
record JettyRequest(Request request, InputStream body) implements EndpointRequest {
  @Override
  public String method() {
    return request.getMethod();
  }

  @Override
  public RequestHeaders headers() {
    return name -> Optional.ofNullable(header(name));
  }

  @Override
  public long contentLength() {
    return request.getLength();
  }

  @Override
  public String path() {
    return request.getHttpURI().getPath();
  }

  @Override
  public String queryString() {
    return requireNonNullElse(request.getHttpURI().getQuery(), "");
  }

  @Override
  public Optional<String> remoteAddress() {
    return Optional.ofNullable(Request.getRemoteAddr(request));
  }

  // HTTP/2 may split the cookies, and has the host in the URI alone.
  private @Nullable String header(String name) {
    if (HttpHeader.COOKIE.is(name)) {
      List<String> cookies = request.getHeaders().getValuesList(HttpHeader.COOKIE);
      return cookies.isEmpty() ? null : String.join("; ", cookies);
    }
    String value = request.getHeaders().get(name);
    return value == null && HttpHeader.HOST.is(name) ? request.getHttpURI().getAuthority() : value;
  }
}
