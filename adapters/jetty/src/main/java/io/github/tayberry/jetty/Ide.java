package io.github.tayberry.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** The page that a browser gets at the endpoint's path. Nothing from a request goes into it. */
public final class Ide {
  private static final String OWN = "io/github/tayberry/jetty/";
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final String HTML = "text/html; charset=utf-8";
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final String STYLE = "text/css; charset=utf-8";
  private static final Pattern OPERATION = Pattern.compile("(^|&)(query|documentId|extensions)=");

  /** Keeps GraphiQL from loading or sending anything elsewhere. Its fonts are data URLs. */
  private static final String GRAPHIQL_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:;"
          + " frame-ancestors 'self'";

  // The page names its files by a query string, so it works at any path and behind any proxy.
  // The versions are those of the webjars in pom.xml.
  private static final Map<String, Asset> GRAPHIQL_FILES =
      Map.of(
          "graphiql=react.js",
          resource(WEBJARS + "react/18.3.1/umd/react.production.min.js", SCRIPT),
          "graphiql=react-dom.js",
          resource(WEBJARS + "react-dom/18.3.1/umd/react-dom.production.min.js", SCRIPT),
          "graphiql=graphiql.js",
          resource(WEBJARS + "graphiql/2.4.7/graphiql.min.js", SCRIPT),
          "graphiql=graphiql.css",
          resource(WEBJARS + "graphiql/2.4.7/graphiql.min.css", STYLE),
          "graphiql=start.js",
          resource(OWN + "start.js", SCRIPT));

  private final @Nullable Asset page;
  private final Map<String, Asset> filesByQuery;
  private final String contentSecurityPolicy;

  private Ide(@Nullable Asset page, Map<String, Asset> filesByQuery, String policy) {
    this.page = page;
    this.filesByQuery = filesByQuery;
    this.contentSecurityPolicy = policy;
  }

  /** GraphiQL, served from the class path with no other host involved. */
  public static Ide graphiQL() {
    return new Ide(resource(OWN + "graphiql.html", HTML), GRAPHIQL_FILES, GRAPHIQL_POLICY);
  }

  /** A page of the application's own, sent as it is. It may load scripts from anywhere. */
  public static Ide page(String html) {
    byte[] content = html.getBytes(UTF_8);
    return new Ide(new Asset(HTML, () -> content), Map.of(), "frame-ancestors 'self'");
  }

  /** No page: a browser is answered as any other client. */
  public static Ide none() {
    return new Ide(null, Map.of(), "");
  }

  /** Answers a browser that asks for the page or one of its files. False for other requests. */
  boolean handle(Request request, Response response, Callback callback) throws IOException {
    Asset asset = find(request);
    if (asset == null) {
      return false;
    }
    ByteBuffer content = ByteBuffer.wrap(asset.content().read());
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, asset.contentType())
        .put(HttpHeader.VARY, "Accept")
        .put("Content-Security-Policy", contentSecurityPolicy)
        .put("X-Content-Type-Options", "nosniff");
    response.write(true, content, callback);
    return true;
  }

  private @Nullable Asset find(Request request) {
    if (!HttpMethod.GET.is(request.getMethod()) && !HttpMethod.HEAD.is(request.getMethod())) {
      return null;
    }
    String query = requireNonNullElse(request.getHttpURI().getQuery(), "");
    boolean wantsPage =
        request.getHeaders().contains(HttpHeader.ACCEPT, "text/html")
            && !OPERATION.matcher(query).find();
    return filesByQuery.getOrDefault(query, wantsPage ? page : null);
  }

  private static Asset resource(String name, String contentType) {
    return new Asset(
        contentType,
        () -> {
          try (InputStream content = Ide.class.getClassLoader().getResourceAsStream(name)) {
            if (content == null) {
              throw new IOException("GraphiQL needs " + name + ", which is not on the class path");
            }
            return content.readAllBytes();
          }
        });
  }

  private record Asset(String contentType, Bytes content) {}

  private interface Bytes {
    byte[] read() throws IOException;
  }
}
