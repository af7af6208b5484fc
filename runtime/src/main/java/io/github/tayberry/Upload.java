package io.github.tayberry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A file that a client sent with its request. An argument or input field of this type has the
 * scalar {@code Upload}. The content lasts until the request and its background tasks have ended.
 *
 * <p>Only Tayberry implements this, and it may gain methods. A test makes one with {@link #of}.
 */
public interface Upload {
  /** The name that the client gave, without any folder. Never trust it as a path. */
  String filename();

  /** The media type that the client claims, or {@code application/octet-stream}. */
  String contentType();

  /** The length in bytes. */
  long size();

  /** A new stream of the whole content, which the caller closes. */
  InputStream open() throws IOException;

  /** A file in memory, to put in the variables of a request that does not come over HTTP. */
  static Upload of(String filename, String contentType, byte[] content) {
    byte[] copy = content.clone();
    return new Upload() {
      @Override
      public String filename() {
        return filename;
      }

      @Override
      public String contentType() {
        return contentType;
      }

      @Override
      public long size() {
        return copy.length;
      }

      @Override
      public InputStream open() {
        return new ByteArrayInputStream(copy);
      }
    };
  }
}
