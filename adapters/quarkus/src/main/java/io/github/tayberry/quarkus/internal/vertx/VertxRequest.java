package io.github.tayberry.quarkus.internal.vertx;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.RequestHeaders;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows a Vert.x request to the endpoint. */
public record VertxRequest(RoutingContext http, InputStream body) implements EndpointRequest {
  @Override
  public String method() {
    return http.request().method().name();
  }

  @Override
  public RequestHeaders headers() {
    return name -> Optional.ofNullable(header(name));
  }

  @Override
  public long contentLength() {
    String length = http.request().getHeader("Content-Length");
    return length == null ? -1 : Long.parseLong(length);
  }

  @Override
  public String path() {
    return requireNonNullElse(http.request().path(), "/");
  }

  @Override
  public String queryString() {
    return requireNonNullElse(http.request().query(), "");
  }

  @Override
  public Optional<String> remoteAddress() {
    return Optional.ofNullable(http.request().remoteAddress()).map(SocketAddress::hostAddress);
  }

  // HTTP/2 may split the cookies, and has the host in the authority alone.
  private @Nullable String header(String name) {
    List<String> values = http.request().headers().getAll(name);
    if (values.isEmpty()) {
      HostAndPort authority = name.equalsIgnoreCase("Host") ? http.request().authority() : null;
      return authority == null ? null : authority.toString();
    }
    return name.equalsIgnoreCase("Cookie") ? String.join("; ", values) : values.get(0);
  }
}
