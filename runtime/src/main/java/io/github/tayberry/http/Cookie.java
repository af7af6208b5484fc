package io.github.tayberry.http;

import io.github.tayberry.internal.http.HeaderSyntax;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable cookie for {@link Reply#cookie}. It starts as {@code Path=/; SameSite=Lax; Secure;
 * HttpOnly}, and lasts for the browser's session. Text that a cookie cannot hold throws {@link
 * IllegalArgumentException}.
 */
public final class Cookie {
  private static final Pattern VALUE = Pattern.compile("[!-~&&[^\",;\\\\]]*");

  private final String pair;
  private final Map<String, String> attributes;

  private Cookie(String pair, Map<String, String> attributes) {
    this.pair = pair;
    this.attributes = attributes;
  }

  /** A cookie whose value is ASCII with no space, quote, comma, semicolon or backslash. */
  public static Cookie of(String name, String value) {
    HeaderSyntax.checkName("cookie", name);
    return new Cookie(name + "=" + checked("value", value), Map.of())
        .withPath("/")
        .withSameSite(SameSite.LAX)
        .withSecure(true)
        .withHttpOnly(true);
  }

  /** This cookie, kept for so long. Zero deletes it. */
  public Cookie withMaxAge(Duration age) {
    return with("Max-Age", "=" + Math.max(0, age.toSeconds()));
  }

  /** This cookie, sent only to URLs under a path. */
  public Cookie withPath(String path) {
    return with("Path", "=" + checked("path", path));
  }

  /** This cookie, sent to a domain and its subdomains. */
  public Cookie withDomain(String domain) {
    return with("Domain", "=" + checked("domain", domain));
  }

  /** This cookie, with another rule for requests that other sites start. */
  public Cookie withSameSite(SameSite rule) {
    return with(
        "SameSite",
        switch (rule) {
          case STRICT -> "=Strict";
          case LAX -> "=Lax";
          case NONE -> "=None";
        });
  }

  /** This cookie, sent only over HTTPS or not. */
  public Cookie withSecure(boolean secure) {
    return with("Secure", secure ? "" : null);
  }

  /** This cookie, hidden from scripts or not. */
  public Cookie withHttpOnly(boolean hidden) {
    return with("HttpOnly", hidden ? "" : null);
  }

  String headerValue() {
    StringBuilder text = new StringBuilder(pair);
    attributes.forEach((name, rest) -> text.append("; ").append(name).append(rest));
    return text.toString();
  }

  static Optional<String> find(String header, String name) {
    for (String sent : header.split(";", -1)) {
      String[] parts = sent.split("=", 2);
      if (parts.length == 2 && parts[0].strip().equals(name)) {
        return Optional.of(parts[1].strip().replaceFirst("^\"(.*)\"$", "$1"));
      }
    }
    return Optional.empty();
  }

  private Cookie with(String attribute, @Nullable String rest) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.compute(attribute, (name, earlier) -> rest);
    return new Cookie(pair, changed);
  }

  private static String checked(String part, String text) {
    if (!VALUE.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "A cookie's "
              + part
              + " must be ASCII with no control character, space, quote, comma,"
              + " semicolon or backslash. Encode it first, as with URLEncoder.");
    }
    return text;
  }

  /** Which requests that another site starts carry the cookie. */
  public enum SameSite {
    /** None of them. */
    STRICT,
    /** Only following a link. */
    LAX,
    /** All of them. Browsers require such a cookie to be secure. */
    NONE
  }
}
