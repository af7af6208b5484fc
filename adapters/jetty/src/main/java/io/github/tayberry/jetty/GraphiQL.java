package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Serves GraphiQL from the class path. The page names its files by a query string, as in {@code
 * ?graphiql=react.js}, so it works unchanged at any path and behind any proxy.
 */
final class GraphiQL {
  private static final String OWN = "io/github/tayberry/jetty/";
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final String STYLE = "text/css; charset=utf-8";

  /** Keeps the page from loading or sending anything elsewhere. Its fonts are data URLs. */
  private static final String CONTENT_SECURITY_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:;"
          + " frame-ancestors 'self'";

  private static final Asset PAGE = new Asset(OWN + "graphiql.html", "text/html; charset=utf-8");

  // The versions are those of the webjars in pom.xml.
  private static final Map<String, Asset> ASSETS_BY_QUERY =
      Map.of(
          "graphiql=react.js",
          new Asset(WEBJARS + "react/18.3.1/umd/react.production.min.js", SCRIPT),
          "graphiql=react-dom.js",
          new Asset(WEBJARS + "react-dom/18.3.1/umd/react-dom.production.min.js", SCRIPT),
          "graphiql=graphiql.js",
          new Asset(WEBJARS + "graphiql/2.4.7/graphiql.min.js", SCRIPT),
          "graphiql=graphiql.css",
          new Asset(WEBJARS + "graphiql/2.4.7/graphiql.min.css", STYLE),
          "graphiql=start.js",
          new Asset(OWN + "start.js", SCRIPT));

  private GraphiQL() {}

  /** Answers a browser that asks for the page or one of its files. False for other requests. */
  static boolean handle(Request request, Response response, Callback callback) throws IOException {
    Asset asset = find(request);
    if (asset == null) {
      return false;
    }
    ByteBuffer content = ByteBuffer.wrap(asset.read());
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, asset.contentType())
        .put(HttpHeader.VARY, "Accept")
        .put("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        .put("X-Content-Type-Options", "nosniff");
    response.write(true, content, callback);
    return true;
  }

  private static @Nullable Asset find(Request request) {
    if (!HttpMethod.GET.is(request.getMethod()) && !HttpMethod.HEAD.is(request.getMethod())) {
      return null;
    }
    Asset asset = ASSETS_BY_QUERY.get(requireNonNullElse(request.getHttpURI().getQuery(), ""));
    if (asset != null) {
      return asset;
    }
    return request.getHeaders().contains(HttpHeader.ACCEPT, "text/html") ? PAGE : null;
  }

  private record Asset(String resource, String contentType) {
    byte[] read() throws IOException {
      try (InputStream content = GraphiQL.class.getClassLoader().getResourceAsStream(resource)) {
        if (content == null) {
          throw new IOException("GraphiQL needs " + resource + ", which is not on the class path");
        }
        return content.readAllBytes();
      }
    }
  }
}
