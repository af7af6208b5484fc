package io.github.tayberry.internal.http;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one operation, as a client sent them.
 *
 * @param hash the hash in {@code extensions.persistedQuery}
 */
public record RequestParameters(
    @Nullable String query,
    @Nullable String documentId,
    @Nullable String hash,
    @Nullable String operationName,
    Map<String, @Nullable Object> variables) {

  static RequestParameters parse(@Nullable Object json, Operations operations) {
    if (!(json instanceof Map<?, ?> parameters)) {
      throw Refusal.badRequest("The request must be a JSON object with a \"query\".");
    }
    return new RequestParameters(
        text(parameters, "query"),
        text(parameters, "documentId"),
        hash(object(parameters, "extensions", operations).get("persistedQuery")),
        text(parameters, "operationName"),
        object(parameters, "variables", operations));
  }

  public String requiredQuery() {
    if (query == null) {
      throw Refusal.badRequest("The request has no \"query\".");
    }
    return query;
  }

  private static @Nullable String text(Map<?, ?> parameters, String name) {
    Object value = parameters.get(name);
    if (value instanceof String text) {
      return text.isEmpty() ? null : text;
    }
    if (value == null) {
      return null;
    }
    throw Refusal.badRequest('"' + name + "\" must be a string.");
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  private static Map<String, @Nullable Object> object(
      Map<?, ?> parameters, String name, Operations operations) {
    Object value = parameters.get(name);
    // A URL holds the object as text, and some tools send their variables editor's text as well.
    if (value instanceof String text) {
      value =
          text.isBlank()
              ? null
              : operations.decode(text, '"' + name + "\" must be a JSON object: ");
    }
    // PHP and Lua write an empty map as an empty array.
    if (value == null || (value instanceof List<?> items && items.isEmpty())) {
      return Map.of();
    }
    if (value instanceof Map<?, ?>) {
      return (Map<String, @Nullable Object>) value;
    }
    throw Refusal.badRequest('"' + name + "\" must be a JSON object or null.");
  }

  private static @Nullable String hash(@Nullable Object persistedQuery) {
    if (persistedQuery == null) {
      return null;
    }
    if (!(persistedQuery instanceof Map<?, ?> fields)
        || !(fields.get("sha256Hash") instanceof String hash)) {
      throw Refusal.badRequest("\"persistedQuery\" must be an object with a \"sha256Hash\".");
    }
    Object version = fields.get("version");
    if (version != null && !(version instanceof Number number && number.doubleValue() == 1)) {
      throw Refusal.badRequest("The \"version\" of \"persistedQuery\" must be 1.");
    }
    return hash;
  }
}
