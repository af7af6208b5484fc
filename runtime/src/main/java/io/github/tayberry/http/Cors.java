package io.github.tayberry.http;

import io.github.tayberry.internal.http.HeaderSyntax;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which other sites' pages may call an endpoint from a browser. A policy is immutable. */
public final class Cors {
  static final Cors CLOSED = new Cors(Set.of(), false, false, List.of());

  private static final Pattern ORIGIN =
      Pattern.compile("[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?");
  private static final String PREFLIGHT_SECONDS = "600";

  private final Set<String> origins;
  private final boolean any;
  private final boolean credentials;
  private final List<String> exposed;

  private Cors(Set<String> origins, boolean any, boolean credentials, List<String> exposed) {
    this.origins = origins;
    this.any = any;
    this.credentials = credentials;
    this.exposed = exposed;
  }

  /**
   * Lets in pages from these origins, each written as {@code https://shop.example:8443}.
   *
   * @throws IllegalArgumentException if one lacks its scheme, or has a path or a wildcard
   */
  public static Cors allowing(String... origins) {
    Set<String> known = Arrays.stream(origins).map(Cors::normal).collect(Collectors.toSet());
    for (String origin : known) {
      if (!ORIGIN.matcher(origin).matches()) {
        throw new IllegalArgumentException(
            '"'
                + origin
                + "\" is not an origin. Give a scheme and a host, as in"
                + " https://shop.example, or use Cors.anyOrigin().");
      }
    }
    return new Cors(known, false, false, List.of());
  }

  /** Lets in every page, but never with the browser's cookies. */
  public static Cors anyOrigin() {
    return new Cors(Set.of(), true, false, List.of());
  }

  /**
   * This policy, letting those pages send the browser's cookies.
   *
   * @throws IllegalStateException for {@link #anyOrigin()}, which would let any site act as a user
   */
  public Cors withCredentials() {
    if (any) {
      throw new IllegalStateException("Credentials need a list of origins: use Cors.allowing");
    }
    return new Cors(origins, false, true, exposed);
  }

  /** This policy, letting those pages read these response headers. */
  public Cors withExposedHeaders(String... headers) {
    Arrays.stream(headers).forEach(name -> HeaderSyntax.checkName("header", name));
    return new Cors(origins, any, credentials, List.of(headers));
  }

  /**
   * Whether a request is from no page at all, from one of this server's or from a listed origin.
   */
  boolean trusts(RequestHeaders headers) {
    String site = headers.first("Sec-Fetch-Site").orElse("");
    Optional<String> sent = headers.first("Origin").map(Cors::normal);
    if (sent.isEmpty()) {
      return !site.equals("cross-site") && !site.equals("same-site");
    }
    String origin = sent.get();
    if (origins.contains(origin)) {
      return true;
    }
    // The browser's own verdict holds even behind a proxy that changes the host.
    if (!site.isEmpty()) {
      return site.equals("same-origin");
    }
    String host = headers.first("Host").orElse("");
    return origin.equals(normal("http://" + host)) || origin.equals(normal("https://" + host));
  }

  /**
   * Whether a page may open a WebSocket, for which a browser sends cookies and applies no check of
   * its own. Being open to all does not extend to a user's credentials.
   */
  boolean allowsSocket(RequestHeaders headers) {
    return trusts(headers)
        || (any && headers.first("Cookie").isEmpty() && headers.first("Authorization").isEmpty());
  }

  boolean isOpenToAll() {
    return any;
  }

  static boolean isPreflight(EndpointRequest request) {
    return request.method().equals("OPTIONS")
        && request.headers().first("Access-Control-Request-Method").isPresent();
  }

  /** Tells the browser that the page may read the response. False if it may not. */
  boolean share(RequestHeaders headers, Reply reply) {
    if (any) {
      reply.header("Access-Control-Allow-Origin", "*");
    } else if (origins.isEmpty()) {
      return false;
    } else {
      reply.header("Vary", "Origin");
      String origin = normal(headers.first("Origin").orElse(""));
      if (!origins.contains(origin)) {
        return false;
      }
      reply.header("Access-Control-Allow-Origin", origin);
    }
    if (credentials) {
      reply.header("Access-Control-Allow-Credentials", "true");
    }
    if (!exposed.isEmpty()) {
      reply.header("Access-Control-Expose-Headers", String.join(", ", exposed));
    }
    return true;
  }

  /** An origin that is let in may use any method and header. */
  static void grantPreflight(RequestHeaders headers, Reply reply) {
    for (String asked : List.of("Method", "Headers")) {
      String name = "Access-Control-Request-" + asked;
      String granted =
          Arrays.stream(headers.first(name).orElse("").split(",", -1))
              .map(String::strip)
              .filter(HeaderSyntax::isToken)
              .collect(Collectors.joining(", "));
      reply.header("Vary", name);
      if (!granted.isEmpty()) {
        reply.header(
            asked.equals("Method")
                ? "Access-Control-Allow-Methods"
                : "Access-Control-Allow-Headers",
            granted);
      }
    }
    reply.header("Access-Control-Max-Age", PREFLIGHT_SECONDS);
  }

  /** An origin as browsers write it. */
  private static String normal(String written) {
    String origin = written.strip().toLowerCase(Locale.ROOT);
    origin = withoutSuffix(origin, "/");
    return origin.startsWith("https:")
        ? withoutSuffix(origin, ":443")
        : origin.startsWith("http:") ? withoutSuffix(origin, ":80") : origin;
  }

  private static String withoutSuffix(String text, String suffix) {
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
  }
}
