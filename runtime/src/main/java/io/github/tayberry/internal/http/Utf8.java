package io.github.tayberry.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Decodes what a client sent, and refuses what is not UTF-8. */
public final class Utf8 {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';

  private Utf8() {}

  /** UTF-8 with or without a mark. A refusal starts with {@code what}. */
  public static String decode(byte[] bytes, String what) {
    if (looksLikeWideEncoding(bytes)) {
      throw Refusal.badRequest(what + " looks like UTF-16 or UTF-32. Send UTF-8.");
    }
    String text = new String(bytes, UTF_8);
    // The quick decoder hides bad bytes behind this character, but a client may also have sent it.
    if (text.indexOf(REPLACEMENT) >= 0) {
      ByteBuffer input = ByteBuffer.wrap(bytes);
      if (UTF_8.newDecoder().decode(input, CharBuffer.allocate(bytes.length), true).isError()) {
        throw Refusal.badRequest(
            what + " is not UTF-8: the byte at offset " + input.position() + " is invalid.");
      }
    }
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /** JSON starts with ASCII, so a wide encoding has a zero byte early, with or without a mark. */
  private static boolean looksLikeWideEncoding(byte[] bytes) {
    return bytes.length >= 4 && (bytes[0] == 0 || bytes[1] == 0 || bytes[2] == 0 || bytes[3] == 0);
  }
}
