package io.github.tayberry.internal.http.websocket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;

/** Joins the frames of a client's messages, up to a size. One thread at a time uses it. */
final class SocketInbox {
  private static final long MAX_DISCARDED_BYTES = 32 * 1024 * 1024;

  private final int maxBytes;
  private final SocketOutbox outbox;
  private ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private long length;

  SocketInbox(int maxBytes, SocketOutbox outbox) {
    this.maxBytes = maxBytes;
    this.outbox = outbox;
  }

  /** The message that this part completes. One that cannot be read closes the socket. */
  Optional<String> add(ByteBuffer part, boolean last) {
    length += part.remaining();
    if (length > maxBytes) {
      // Closing while the client still sends would reset the connection, and lose the reason.
      if (last || length - maxBytes > MAX_DISCARDED_BYTES) {
        outbox.close(
            CloseCode.TOO_LARGE,
            "The message is over the limit of " + maxBytes + " bytes (maxMessageBytes).");
      }
      return Optional.empty();
    }
    byte[] bytes = new byte[part.remaining()];
    part.get(bytes);
    kept.writeBytes(bytes);
    if (!last) {
      return Optional.empty();
    }
    ByteBuffer whole = ByteBuffer.wrap(kept.toByteArray());
    kept = new ByteArrayOutputStream();
    length = 0;
    try {
      String text = UTF_8.newDecoder().decode(whole).toString();
      return Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CharacterCodingException malformed) {
      outbox.close(CloseCode.NOT_UTF_8, "The message is not UTF-8.");
      return Optional.empty();
    }
  }
}
