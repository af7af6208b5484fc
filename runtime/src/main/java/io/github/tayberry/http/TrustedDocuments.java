package io.github.tayberry.http;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.spi.value.ValueType;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The only documents that an endpoint runs. A client names one by {@code documentId} or {@code
 * extensions.persistedQuery.sha256Hash}, or sends its exact text.
 *
 * <p>A manifest is JSON in UTF-8 or UTF-16: Apollo's persisted query manifest, or an object from
 * ids to texts as Relay writes it. Reading anything else throws an {@link IOException} that says
 * what is wrong.
 */
public final class TrustedDocuments {
  private static final String RESOURCE = "META-INF/tayberry/trusted-documents.json";
  private static final String APOLLO_FORMAT = "apollo-persisted-query-manifest";

  private final Map<String, String> byId;
  private final Map<String, String> byHash = new HashMap<>();
  private final Map<String, String> byText = new HashMap<>();

  private TrustedDocuments(Map<String, String> byId) {
    this.byId = byId;
    for (String text : byId.values()) {
      byHash.put(DocumentSource.sha256(text), text);
      byText.put(withPlainLineEnds(text), text);
    }
  }

  /** These texts, by their ids. */
  public static TrustedDocuments of(Map<String, String> textsById) {
    return new TrustedDocuments(Map.copyOf(textsById));
  }

  /** Reads a manifest from a file. */
  public static TrustedDocuments read(Path manifest) throws IOException {
    if (!Files.isRegularFile(manifest)) {
      throw new FileNotFoundException("There is no file of trusted documents at " + manifest);
    }
    return parse(Files.readAllBytes(manifest), manifest.toString());
  }

  /** Reads a manifest from a stream, which it does not close. */
  public static TrustedDocuments read(InputStream manifest) throws IOException {
    return parse(manifest.readAllBytes(), "the stream");
  }

  /** Reads the manifest at {@code META-INF/tayberry/trusted-documents.json} on the class path. */
  public static TrustedDocuments fromClassPath() throws IOException {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = own == null ? TrustedDocuments.class.getClassLoader() : own;
    try (InputStream manifest = loader.getResourceAsStream(RESOURCE)) {
      if (manifest == null) {
        throw new FileNotFoundException("The class path has no " + RESOURCE);
      }
      return parse(manifest.readAllBytes(), RESOURCE);
    }
  }

  String textOf(RequestParameters sent) {
    String id = sent.documentId() == null ? sent.hash() : sent.documentId();
    if (id == null || sent.query() != null) {
      String text = byText.get(withPlainLineEnds(sent.requiredQuery()));
      if (text == null) {
        throw new ApiException(
            ErrorCode.FORBIDDEN, "This server runs only trusted documents, and this is not one.");
      }
      return text;
    }
    String hash = id.toLowerCase(Locale.ROOT).replace(DocumentSource.HASH_PREFIX, "");
    String text = byId.getOrDefault(id, byHash.get(hash));
    if (text == null) {
      throw Refusal.unknownDocument(
          "PERSISTED_QUERY_NOT_IN_LIST",
          "No trusted document has the id " + ValueType.quote(id) + ".");
    }
    return text;
  }

  private static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n");
  }

  private static TrustedDocuments parse(byte[] bytes, String source) throws IOException {
    String complaint = "Cannot read trusted documents from " + source + ": ";
    try {
      String text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new TrustedDocuments(textsIn(Json.parse(text.replaceFirst("^\uFEFF", ""))));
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
