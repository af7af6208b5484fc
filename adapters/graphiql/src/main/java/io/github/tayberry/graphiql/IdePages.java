package io.github.tayberry.graphiql;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.http.EndpointRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * For a server's adapter: the answers to a browser that opens the endpoint's path. Nothing from a
 * request goes into them.
 */
public final class IdePages {
  private static final String HTML = "text/html; charset=utf-8";
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final String STYLE = "text/css; charset=utf-8";
  private static final Pattern OPERATION = Pattern.compile("(^|&)(query|documentId|extensions)=");

  /** Keeps GraphiQL from loading or sending anything elsewhere. Its fonts are data URLs. */
  private static final String GRAPHIQL_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:;"
          + " frame-ancestors 'self'";

  // The page names its files by a query string, so it works at any path and behind any proxy.
  private static final Map<String, String> FILES_BY_QUERY =
      Map.of(
          "graphiql=react.js", "bundles/react/react.production.min.js",
          "graphiql=react-dom.js", "bundles/react-dom/react-dom.production.min.js",
          "graphiql=graphiql.js", "bundles/graphiql/graphiql.min.js",
          "graphiql=graphiql.css", "bundles/graphiql/graphiql.min.css",
          "graphiql=start.js", "start.js");

  private IdePages() {}

  /** Whether a request is a browser's, for a page or for one of GraphiQL's files. */
  public static boolean isAskedFor(EndpointRequest request) {
    return fileFor(request) != null || wantsPage(request);
  }

  /** GraphiQL's page or one of its files, if the request is for that. */
  public static Optional<Content> graphiQL(EndpointRequest request) {
    String file = fileFor(request);
    if (file != null) {
      return Optional.of(
          content(file.endsWith(".css") ? STYLE : SCRIPT, GRAPHIQL_POLICY, read(file)));
    }
    return wantsPage(request)
        ? Optional.of(content(HTML, GRAPHIQL_POLICY, read("graphiql.html")))
        : Optional.empty();
  }

  /** The given page, if the request is for a page. It may load scripts from anywhere. */
  public static Optional<Content> page(EndpointRequest request, String html) {
    return wantsPage(request)
        ? Optional.of(content(HTML, "frame-ancestors 'self'", html.getBytes(UTF_8)))
        : Optional.empty();
  }

  private static @Nullable String fileFor(EndpointRequest request) {
    return reads(request) ? FILES_BY_QUERY.get(request.queryString()) : null;
  }

  private static boolean wantsPage(EndpointRequest request) {
    return reads(request)
        && request
            .headers()
            .first("Accept")
            .orElse("")
            .toLowerCase(Locale.ROOT)
            .contains("text/html")
        && !OPERATION.matcher(request.queryString()).find();
  }

  private static boolean reads(EndpointRequest request) {
    return request.method().equals("GET") || request.method().equals("HEAD");
  }

  private static Content content(String type, String policy, byte[] body) {
    return new Content(
        Map.of(
            "Content-Type",
            type,
            "Vary",
            "Accept",
            "Content-Security-Policy",
            policy,
            "X-Content-Type-Options",
            "nosniff"),
        body);
  }

  private static byte[] read(String name) {
    try (InputStream content = IdePages.class.getResourceAsStream(name)) {
      if (content == null) {
        throw new IOException("GraphiQL needs " + name + ", which is not on the class path");
      }
      return content.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /**
   * What to send with status 200.
   *
   * @param headers the headers, to which the server adds the length
   * @param body the bytes, which belong to this response alone
   */
  @SuppressWarnings("ArrayRecordComponent") // It is sent once, and never compared.
  public record Content(Map<String, String> headers, byte[] body) {}
}
