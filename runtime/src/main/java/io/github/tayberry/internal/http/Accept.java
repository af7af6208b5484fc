package io.github.tayberry.internal.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The media types that a client takes.
 *
 * @param single the best type for one response, or null if the client takes none of them
 * @param events whether it names server-sent events
 */
public record Accept(@Nullable Media single, boolean events) {
  private static final Accept PLAIN = new Accept(Media.JSON, false);

  public static Accept of(String header) {
    if (header.isBlank() || header.equals("*/*") || header.equals("application/json")) {
      return PLAIN;
    }
    Media best = null;
    double bestQuality = 0;
    double wildcard = 0;
    boolean events = false;
    boolean namesJson = false;
    for (String range : header.toLowerCase(Locale.ROOT).split(",", -1)) {
      String type = HeaderSyntax.mainValue(range);
      double quality = qualityOf(range);
      Media media =
          switch (type) {
            case "application/json" -> Media.JSON;
            case "application/graphql-response+json" -> Media.GRAPHQL_RESPONSE;
            default -> null;
          };
      namesJson |= media == Media.JSON;
      events |= type.equals("text/event-stream") && quality > 0;
      if (media != null && quality > bestQuality) {
        best = media;
        bestQuality = quality;
      } else if (type.equals("*/*") || type.equals("application/*")) {
        wildcard = Math.max(wildcard, quality);
      }
    }
    if (best == null && events) {
      best = Media.EVENTS;
    } else if (wildcard > bestQuality) {
      best = namesJson ? Media.GRAPHQL_RESPONSE : Media.JSON;
    }
    return new Accept(best, events);
  }

  /** The type for a refusal, which is never a stream. */
  public Media forErrors() {
    return single == Media.GRAPHQL_RESPONSE ? single : Media.JSON;
  }

  private static double qualityOf(String range) {
    try {
      return range.indexOf(';') < 0
          ? 1
          : Double.parseDouble(HeaderSyntax.parameters(range).getOrDefault("q", "1"));
    } catch (NumberFormatException malformed) {
      return 1;
    }
  }

  /** A type of response. */
  public enum Media {
    JSON,
    GRAPHQL_RESPONSE,
    EVENTS;

    private static final Map<String, List<String>> JSON_HEADERS =
        Map.of("Content-Type", List.of("application/json; charset=utf-8"));
    private static final Map<String, List<String>> GRAPHQL_RESPONSE_HEADERS =
        Map.of("Content-Type", List.of("application/graphql-response+json; charset=utf-8"));
    // The last one keeps nginx from holding events back.
    private static final Map<String, List<String>> EVENTS_HEADERS =
        Map.of(
            "Content-Type", List.of("text/event-stream; charset=utf-8"),
            "Cache-Control", List.of("no-store"),
            "X-Accel-Buffering", List.of("no"));

    public Map<String, List<String>> headers() {
      return switch (this) {
        case JSON -> JSON_HEADERS;
        case GRAPHQL_RESPONSE -> GRAPHQL_RESPONSE_HEADERS;
        case EVENTS -> EVENTS_HEADERS;
      };
    }
  }
}
