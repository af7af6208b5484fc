package io.github.tayberry.internal.json;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * JSON bytes that can be cut back, which no streaming generator allows. Jackson does the escaping.
 */
public final class JsonBuffer {
  private byte[] bytes = new byte[1024];
  private int size;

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
    } else if (value == null
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean) {
      raw(String.valueOf(value));
    } else {
      raw(Json.write(value));
    }
  }

  private void text(String text) {
    int length = text.length();
    reserve(3 * length + 2);
    byte[] target = bytes;
    int at = size;
    target[at++] = '"';
    for (int index = 0; index < length; index++) {
      char next = text.charAt(index);
      if (next < ' ' || next == '"' || next == '\\' || Character.isSurrogate(next)) {
        raw(Json.write(text));
        return;
      } else if (next < 0x80) {
        target[at++] = (byte) next;
      } else if (next < 0x800) {
        target[at++] = (byte) (0xc0 | (next >> 6));
        target[at++] = (byte) (0x80 | (next & 0x3f));
      } else {
        target[at++] = (byte) (0xe0 | (next >> 12));
        target[at++] = (byte) (0x80 | ((next >> 6) & 0x3f));
        target[at++] = (byte) (0x80 | (next & 0x3f));
      }
    }
    target[at++] = '"';
    size = at;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more));
    }
  }
}
