package io.github.tayberry.internal.http;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.internal.json.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a list of trusted documents, as Apollo's tools or Relay's write it. */
public final class Manifest {
  private static final String APOLLO_FORMAT = "apollo-persisted-query-manifest";

  private Manifest() {}

  /** The documents' texts by their ids. A failure names {@code source}. */
  public static Map<String, String> textsIn(byte[] bytes, String source) throws IOException {
    String complaint = "Cannot read trusted documents from " + source + ": ";
    try {
      String text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return textsIn(Json.parse(text.replaceFirst("^\uFEFF", "")));
    } catch (CharacterCodingException undecodable) {
      throw new IOException(complaint + "it is neither UTF-8 nor UTF-16", undecodable);
    } catch (IllegalArgumentException malformed) {
      throw new IOException(complaint + malformed.getMessage(), malformed);
    }
  }

  /** JSON starts with ASCII, so UTF-16 shows in the first two bytes even with no mark. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
      return UTF_16BE;
    }
    return bytes[1] == 0 || bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_8;
  }

  private static Map<String, String> textsIn(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> manifest)) {
      throw new IllegalArgumentException("it is not a JSON object");
    }
    Map<String, String> texts = new HashMap<>();
    if (!(manifest.get("operations") instanceof List<?> operations)) {
      manifest.forEach((id, text) -> add(texts, String.valueOf(id), text));
      return texts;
    }
    if (!APOLLO_FORMAT.equals(manifest.get("format"))
        || !Integer.valueOf(1).equals(manifest.get("version"))) {
      throw new IllegalArgumentException(
          "its \"format\" must be \"" + APOLLO_FORMAT + "\" and its \"version\" 1");
    }
    for (int index = 0; index < operations.size(); index++) {
      if (!(operations.get(index) instanceof Map<?, ?> operation)
          || !(operation.get("id") instanceof String id)) {
        throw new IllegalArgumentException("operation " + (index + 1) + " has no \"id\"");
      }
      add(texts, id, operation.get("body"));
    }
    return texts;
  }

  private static void add(Map<String, String> texts, String id, @Nullable Object body) {
    if (!(body instanceof String text) || text.isBlank()) {
      throw new IllegalArgumentException("the document \"" + id + "\" has no text");
    }
    if (!texts.computeIfAbsent(id, absent -> text).equals(text)) {
      throw new IllegalArgumentException("two different documents have the id \"" + id + '"');
    }
  }
}
