package io.github.tayberry.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.concurrent.TimeoutException;

/**
 * A request's body, with the headers that describe it. A missing header is empty.
 *
 * @param statedLength the length in bytes, or -1 when the client did not state it
 */
public record RequestBody(
    String contentType, String contentEncoding, long statedLength, Content content) {
  private static final String MULTIPART = "multipart/form-data";
  private static final String CUT_SHORT =
      "The request body ends early, or its chunks are malformed. Check its Content-Length.";
  private static final String JSON = "application/json";

  public boolean isMultipart() {
    return HeaderSyntax.mainValue(contentType).equalsIgnoreCase(MULTIPART);
  }

  /** The text of a JSON body. Any other kind of body is refused. */
  public String readJsonText(int maxBytes) {
    checkContentType(contentType);
    checkContentEncoding();
    try {
      return Utf8.decode(read(maxBytes), "The request body");
    } catch (IOException broken) {
      throw unreadable(broken);
    }
  }

  public static Refusal unreadable(IOException failure) {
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

  public void checkContentEncoding() {
    if (!contentEncoding.isEmpty() && !contentEncoding.equalsIgnoreCase("identity")) {
      throw Refusal.unsupportedMedia(
          "The Content-Encoding is \"" + contentEncoding + "\". Send the body uncompressed.");
    }
  }

  private byte[] read(int maxBytes) throws IOException {
    if (statedLength > maxBytes) {
      throw tooLarge(maxBytes);
    }
    InputStream body = content.open();
    // A stated length gives a buffer of the right size, which need not be copied.
    byte[] bytes = body.readNBytes(statedLength < 0 ? maxBytes : (int) statedLength);
    if (body.read() != -1) {
      throw tooLarge(maxBytes);
    }
    if (bytes.length < statedLength) {
      throw Refusal.badRequest(CUT_SHORT);
    }
    return bytes;
  }

  private static Refusal tooLarge(int maxBytes) {
    return Refusal.tooLarge("The request body", maxBytes, "bytes", "maxBodyBytes");
  }

  /** Opens the bytes, which tells a client that waits for "100 Continue" to send them. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }
}
