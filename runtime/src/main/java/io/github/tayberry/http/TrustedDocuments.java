package io.github.tayberry.http;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.http.DocumentSource;
import io.github.tayberry.internal.http.Manifest;
import io.github.tayberry.internal.http.Refusal;
import io.github.tayberry.internal.http.RequestParameters;
import io.github.tayberry.spi.value.ValueType;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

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
          ErrorCode.PERSISTED_QUERY_NOT_IN_LIST,
          "No trusted document has the id " + ValueType.quote(id) + ".");
    }
    return text;
  }

  private static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n");
  }

  private static TrustedDocuments parse(byte[] manifest, String source) throws IOException {
    return new TrustedDocuments(Manifest.textsIn(manifest, source));
  }
}
