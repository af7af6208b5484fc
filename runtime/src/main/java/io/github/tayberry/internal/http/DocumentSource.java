package io.github.tayberry.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Finds the document that a request holds or names. */
@FunctionalInterface
public interface DocumentSource {
  /** How a {@code documentId} says that it is a hash. */
  String HASH_PREFIX = "sha256:";

  /** The text to run, or else an exception that is fit for the client. */
  String textOf(RequestParameters sent);

  static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every JVM has SHA-256", impossible);
    }
  }
}
