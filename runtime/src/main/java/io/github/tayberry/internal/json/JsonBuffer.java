package io.github.tayberry.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * JSON bytes that can be cut back, which no streaming generator allows. Jackson does the escaping.
 */
public final class JsonBuffer {
  private static final byte[] UNUSUAL = unusualBytes();

  private byte[] bytes;
  private int size;

  /** A buffer with room for {@code expected} bytes, which grows if there are more. */
  public JsonBuffer(int expected) {
    bytes = new byte[expected];
  }

  public int size() {
    return size;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  /** Appends one ASCII character as it is. */
  public void raw(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
  }

  /** Appends ASCII text as it is. */
  public void raw(String ascii) {
    reserve(ascii.length());
    for (int index = 0; index < ascii.length(); index++) {
      bytes[size++] = (byte) ascii.charAt(index);
    }
  }

  public void raw(byte[] json) {
    reserve(json.length);
    System.arraycopy(json, 0, bytes, size, json.length);
    size += json.length;
  }

  public void append(JsonBuffer other, int from) {
    raw(Arrays.copyOfRange(other.bytes, from, other.size));
  }

  /** Appends a value with the same bytes as {@link Json#write} gives it. */
  public void value(@Nullable Object value) {
    if (value instanceof String text) {
      text(text);
    } else if (value instanceof Integer number && number >= 0) {
      digits(number);
    } else if (value == null
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean
        || (value instanceof Double number && Double.isFinite(number))) {
      raw(String.valueOf(value));
    } else {
      raw(Json.write(value));
    }
  }

  private void digits(int number) {
    int count = 1;
    for (int rest = number / 10; rest > 0; rest /= 10) {
      count++;
    }
    reserve(count);
    size += count;
    int at = size;
    int rest = number;
    do {
      bytes[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
  }

  private void text(String text) {
    // The JVM encodes many characters at a time, which leaves only a quick scan to do here.
    byte[] encoded = text.getBytes(UTF_8);
    int unusual = 0;
    for (byte next : encoded) {
      unusual |= UNUSUAL[next & 0xff];
    }
    if (unusual != 0 && needsEscapes(text)) {
      raw(Json.write(text));
      return;
    }
    reserve(encoded.length + 2);
    bytes[size] = '"';
    System.arraycopy(encoded, 0, bytes, size + 1, encoded.length);
    size += encoded.length + 2;
    bytes[size - 1] = '"';
  }

  private static boolean needsEscapes(String text) {
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (next < ' ' || next == '"' || next == '\\' || Character.isSurrogate(next)) {
        return true;
      }
    }
    return false;
  }

  /** Marks the bytes that may stand for a character to escape. A lone surrogate becomes "?". */
  private static byte[] unusualBytes() {
    byte[] marks = new byte[256];
    Arrays.fill(marks, 0, ' ', (byte) 1);
    Arrays.fill(marks, 0xf0, 256, (byte) 1);
    marks['"'] = 1;
    marks['\\'] = 1;
    marks['?'] = 1;
    return marks;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more));
    }
  }
}
