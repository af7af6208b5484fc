package io.github.tayberry.internal.http.multipart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.tayberry.internal.http.Refusal;
import io.github.tayberry.internal.http.RequestBody;
import io.github.tayberry.internal.http.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Splits a multipart body into parts as it arrives, holding one small buffer. */
final class MultipartReader {
  private static final int MAX_BOUNDARY = 200;
  private static final int MAX_HEADER_BYTES = 8192;
  private static final byte[] LINE_END = {'\r', '\n'};

  private final InputStream body;
  private final byte[] delimiter;
  private final byte[] buffer = new byte[16 * 1024];
  private int start;
  private int end;

  /** Reads up to the first boundary. */
  MultipartReader(InputStream body, String boundary) {
    if (boundary.isEmpty() || boundary.length() > MAX_BOUNDARY) {
      throw Refusal.badRequest(
          "The Content-Type needs a boundary of 1 to " + MAX_BOUNDARY + " characters.");
    }
    this.body = body;
    this.delimiter = ("\r\n--" + boundary).getBytes(ISO_8859_1);
    // The first boundary needs no line before it, so one is made up.
    buffer[end++] = '\r';
    buffer[end++] = '\n';
    copyContent(
        OutputStream.nullOutputStream(),
        MAX_HEADER_BYTES,
        () -> Refusal.badRequest("The multipart body does not start with its boundary."));
  }

  /** The headers of the next part, or null after the last. Its content must be copied next. */
  @Nullable Map<String, String> nextPart() {
    fill(2);
    if (buffer[start] == '-' && buffer[start + 1] == '-') {
      return null;
    }
    if (!readLine(MAX_HEADER_BYTES).isBlank()) {
      throw Refusal.badRequest(
          "A multipart boundary is not followed by CRLF, or occurs inside a part.");
    }
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    int room = MAX_HEADER_BYTES;
    for (String line = readLine(room); !line.isEmpty(); line = readLine(room)) {
      room -= line.length();
      String[] parts = line.split(":", 2);
      if (parts.length == 2) {
        headers.putIfAbsent(parts[0].strip(), parts[1].strip());
      }
    }
    return headers;
  }

  /** Copies the current part's content and gives its length. */
  long copyContent(OutputStream out, long maxBytes, Supplier<Refusal> tooLarge) {
    return copyUntil(delimiter, out, maxBytes, tooLarge);
  }

  private String readLine(int maxBytes) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    copyUntil(
        LINE_END,
        line,
        maxBytes,
        () -> Refusal.badRequest("A part's headers are over " + MAX_HEADER_BYTES + " bytes."));
    return Utf8.decode(line.toByteArray(), "A part's header");
  }

  private long copyUntil(byte[] mark, OutputStream out, long maxBytes, Supplier<Refusal> tooLarge) {
    long copied = 0;
    while (true) {
      fill(mark.length);
      int last = end - mark.length;
      int at = start;
      while (at <= last && !startsAt(at, mark)) {
        at++;
      }
      copied += at - start;
      if (copied > maxBytes) {
        throw tooLarge.get();
      }
      try {
        out.write(buffer, start, at - start);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      if (at <= last) {
        start = at + mark.length;
        return copied;
      }
      start = at;
    }
  }

  private boolean startsAt(int at, byte[] mark) {
    return buffer[at] == mark[0]
        && Arrays.equals(buffer, at, at + mark.length, mark, 0, mark.length);
  }

  private void fill(int needed) {
    while (end - start < needed) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      int count;
      try {
        count = body.read(buffer, end, buffer.length - end);
      } catch (IOException broken) {
        throw RequestBody.unreadable(broken);
      }
      if (count < 0) {
        throw Refusal.badRequest(
            "The multipart body ends before its closing boundary. Its lines must end in CRLF.");
      }
      end += count;
    }
  }
}
