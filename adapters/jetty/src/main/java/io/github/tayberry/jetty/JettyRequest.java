package io.github.tayberry.jetty;

import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.RequestHeaders;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.jetty.server.Request;

/** Shows a Jetty request to the endpoint. */
record JettyRequest(Request request, InputStream body) implements EndpointRequest {
  @Override
  public String method() {
    return request.getMethod();
  }

  @Override
  public RequestHeaders headers() {
    return name -> Optional.ofNullable(request.getHeaders().get(name));
  }

  @Override
  public long contentLength() {
    return request.getLength();
  }
}
