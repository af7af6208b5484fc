package io.github.tayberry.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.concurrent.TimeoutException;

/** Reads the text of a JSON request body, and refuses any other kind of body. */
final class RequestBody {
  static final String MULTIPART = "multipart/form-data";

  private static final String CUT_SHORT =
      "The request body ends early, or its chunks are malformed. Check its Content-Length.";
  private static final String JSON = "application/json";
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';

  private RequestBody() {}

  static String readJsonText(EndpointRequest request, int maxBytes) {
    checkContentType(request.headers().first("Content-Type").orElse(""));
    checkContentEncoding(request);
    try {
      return decode(read(request, maxBytes), "The request body");
    } catch (IOException broken) {
      throw unreadable(broken);
    }
  }

  static Refusal unreadable(IOException failure) {
    return failure instanceof SocketTimeoutException
            || failure.getCause() instanceof TimeoutException
        ? Refusal.of(408, "The rest of the request body did not arrive in time.")
        : Refusal.badRequest(CUT_SHORT);
  }

  // Browsers post forms and plain text across sites without asking, so only JSON is let in.
  private static void checkContentType(String header) {
    if (header.equals(JSON)) {
      return;
    }
    String type = HeaderSyntax.mainValue(header);
    if (!type.equalsIgnoreCase(JSON) && !type.equalsIgnoreCase("application/merge-patch+json")) {
      String found = type.isEmpty() ? "missing" : '"' + type + '"';
      String note = type.equalsIgnoreCase(MULTIPART) ? ", but uploads are turned off" : "";
      throw Refusal.unsupportedMedia(
          "The Content-Type is " + found + note + ". Send " + JSON + ".");
    }
    checkCharset(HeaderSyntax.parameters(header).getOrDefault("charset", "utf-8"));
  }

  private static void checkCharset(String charset) {
    if (!charset.equalsIgnoreCase("utf-8") && !charset.equalsIgnoreCase("utf8")) {
      throw Refusal.unsupportedMedia("The charset is \"" + charset + "\". Send UTF-8.");
    }
  }

  static void checkContentEncoding(EndpointRequest request) {
    String encoding = request.headers().first("Content-Encoding").orElse("");
    if (!encoding.isEmpty() && !encoding.equalsIgnoreCase("identity")) {
      throw Refusal.unsupportedMedia(
          "The Content-Encoding is \"" + encoding + "\". Send the body uncompressed.");
    }
  }

  private static byte[] read(EndpointRequest request, int maxBytes) throws IOException {
    long stated = request.contentLength();
    if (stated > maxBytes) {
      throw tooLarge(maxBytes);
    }
    InputStream body = request.body();
    // A stated length gives a buffer of the right size, which need not be copied.
    byte[] bytes = body.readNBytes(stated < 0 ? maxBytes : (int) stated);
    if (body.read() != -1) {
      throw tooLarge(maxBytes);
    }
    if (bytes.length < stated) {
      throw Refusal.badRequest(CUT_SHORT);
    }
    return bytes;
  }

  private static Refusal tooLarge(int maxBytes) {
    return Refusal.tooLarge("The request body", maxBytes, "bytes", "maxBodyBytes");
  }

  /** UTF-8 with or without a mark. A refusal starts with {@code what}. */
  static String decode(byte[] bytes, String what) {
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
