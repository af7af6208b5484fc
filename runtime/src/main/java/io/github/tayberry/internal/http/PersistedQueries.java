package io.github.tayberry.internal.http;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.cache.BoundedCache;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Automatic persisted queries: any text runs, and one sent with its hash is kept for a while. */
public final class PersistedQueries implements DocumentSource {
  private static final int BYTES_BESIDE_TEXT = 200;

  private final @Nullable BoundedCache<String, String> cache;

  public PersistedQueries(long maxBytes) {
    this.cache =
        maxBytes == 0
            ? null
            : new BoundedCache<>(maxBytes, (hash, text) -> 2L * text.length() + BYTES_BESIDE_TEXT);
  }

  @Override
  public String textOf(RequestParameters sent) {
    String query = sent.query();
    String hash = hashOf(sent);
    if (hash == null || cache == null) {
      if (query == null && (hash != null || sent.documentId() != null)) {
        // Clients look for these very words, here and below.
        throw Refusal.unknownDocument(
            ErrorCode.PERSISTED_QUERY_NOT_SUPPORTED, "PersistedQueryNotSupported");
      }
      return sent.requiredQuery();
    }
    if (query == null) {
      String known = cache.get(hash);
      if (known == null) {
        throw Refusal.unknownDocument(
            ErrorCode.PERSISTED_QUERY_NOT_FOUND, "PersistedQueryNotFound");
      }
      return known;
    }
    if (!DocumentSource.sha256(query).equals(hash)) {
      throw Refusal.badRequest("The hash is not the SHA-256 of the \"query\".");
    }
    cache.put(hash, query);
    return query;
  }

  private static @Nullable String hashOf(RequestParameters sent) {
    String id = sent.documentId();
    String hash =
        id != null && id.startsWith(HASH_PREFIX) ? id.substring(HASH_PREFIX.length()) : sent.hash();
    return hash == null ? null : hash.toLowerCase(Locale.ROOT);
  }
}
